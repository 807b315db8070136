package dev.oikumene.model.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The values that a field of a system can have, and the Java type that holds them. */
public sealed interface FieldType {
    /** A {@code String} in the form of a version 4 UUID. */
    record Id() implements FieldType {}

    /** A {@code String} that is not empty. */
    record Text() implements FieldType {}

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
