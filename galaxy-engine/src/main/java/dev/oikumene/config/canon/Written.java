package dev.oikumene.config.canon;

import java.util.List;

/** A value as it stands in a file of any of the three kinds. Every scalar is text until its field says otherwise. */
sealed interface Written {
    Origin origin();

    /** Empty where nothing was written. */
    record Scalar(Origin origin, String text) implements Written {}

    record Items(Origin origin, List<Written> items) implements Written {}

    /** A key may stand twice. */
    record Fields(Origin origin, List<Field> fields) implements Written {}

    record Field(Origin origin, String key, Written value) {}
}
