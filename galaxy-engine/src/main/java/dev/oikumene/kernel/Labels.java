package dev.oikumene.kernel;

import java.util.Locale;

/** An enum's constants as text. */
public final class Labels {
    private Labels() {}

    /** As stored in files: {@code gas_giant}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** As shown to people: {@code gas giant}. */
    public static String words(Enum<?> constant) {
        return of(constant).replace('_', ' ');
    }
}
