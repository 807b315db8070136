package dev.oikumene.model.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The values that a field of a system can have, and the Java type that holds them. */
public sealed interface FieldType {
    /** What a field of this type holds when there is nothing to say. A choice holds its first constant. */
    default Object empty() {
        if (this instanceof Choice choice) {
            return choice.constants().get(0);
        }
        if (this instanceof Choices || this instanceof Texts) {
            return List.of();
        }
        if (this instanceof Flag) {
            return false;
        }
        if (this instanceof Whole) {
            return 0;
        }
        if (this instanceof Amount) {
            return 0L;
        }
        return this instanceof Decimal ? (Object) 0.0 : "";
    }

    /** A {@code String} in the form of a version 4 UUID. */
    record Id() implements FieldType {}

    /** A {@code String} that is not empty, unless its field came after schema 1. */
    record Text() implements FieldType {}

    /** A {@code List} of distinct texts. */
    record Texts() implements FieldType {}

    /** A {@code Boolean}. */
    record Flag() implements FieldType {}

    /** An {@code Integer}. The ends of that type stand for no bound. */
    record Whole(int min, int max) implements FieldType {}

    /** A {@code Long} from 0 up. */
    record Amount() implements FieldType {}

    /** A {@code Double} of at most six decimals. */
    record Decimal(double min, double max) implements FieldType {}

    /** One of the constants of an enum. {@code labels} are in their order. */
    record Choice(List<? extends Enum<?>> constants, List<String> labels) implements FieldType {
        static <E extends Enum<E>> Choice of(E[] constants, Function<E, String> label) {
            return new Choice(
                    List.of(constants), Arrays.stream(constants).map(label).toList());
        }

        public String label(Object constant) {
            return labels.get(constants.indexOf(constant));
        }
    }

    /** A {@code List} of distinct choices. */
    record Choices(Choice of) implements FieldType {}
}
