package dev.oikumene.kernel;

import java.util.Locale;

/** An enum's constants as text. */
public final class EnumText {
    private EnumText() {}

    /** As stored in files: {@code gas_giant}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** As shown to people: {@code gas giant}. */
    public static String words(Enum<?> constant) {
        return of(constant).replace('_', ' ');
    }

    /** As a key or a parameter's value: {@code gasGiant}. */
    public static String camel(Enum<?> constant) {
        StringBuilder text = new StringBuilder(of(constant));
        for (int at = text.indexOf("_"); at >= 0; at = text.indexOf("_")) {
            text.deleteCharAt(at).setCharAt(at, Character.toUpperCase(text.charAt(at)));
        }
        return text.toString();
    }
}
