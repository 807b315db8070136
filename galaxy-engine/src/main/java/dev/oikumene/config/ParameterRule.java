package dev.oikumene.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import java.nio.file.InvalidPathException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One parameter's rules: turns the text that a user wrote into a value, or says what is wrong with it. */
record ParameterRule(String path, Class<?> type, Setting setting) {
    static final String EDITION = "edition";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_QUOTE = 60;

    Parameter describe() {
        return new Parameter(path, kind(), setting.value(), allowed(), setting.doc(), laterDefaults());
    }

    private Map<Integer, String> laterDefaults() {
        return setting.edition2().isEmpty() ? Map.of() : Map.of(2, setting.edition2());
    }

    /** All that an edition means. */
    String defaultIn(int edition) {
        return laterDefaults().getOrDefault(edition, setting.value());
    }

    Parameter.Kind kind() {
        if (type == int.class || type == Integer.class) {
            return Parameter.Kind.INTEGER;
        }
        if (type == double.class || type == Double.class) {
            return Parameter.Kind.NUMBER;
        }
        if (type == boolean.class) {
            return Parameter.Kind.BOOLEAN;
        }
        if (type.isEnum()) {
            return Parameter.Kind.CHOICE;
        }
        return type == Corpus.class || type == Canon.class ? Parameter.Kind.FILE : Parameter.Kind.TEXT;
    }

    /** Reads a value; {@code file} reads one that is given by a file's name. */
    Object parse(String written, Function<String, Object> file) {
        String text = kind() == Parameter.Kind.TEXT ? written : written.strip();
        if (text.isBlank()) {
            throw new GalaxyException(path + " is empty; expected " + allowed());
        }
        return switch (kind()) {
            case INTEGER -> wholeNumber(text);
            case NUMBER -> number(text);
            case BOOLEAN -> truth(text);
            case TEXT -> text(text);
            case CHOICE -> choice(text);
            case FILE -> read(text, file);
        };
    }

    private String allowed() {
        return switch (kind()) {
            case INTEGER ->
                path.equals(EDITION)
                        ? "one of the known editions: "
                                + IntStream.rangeClosed(1, GalaxyConfig.NEWEST_EDITION)
                                        .mapToObj(Integer::toString)
                                        .collect(Collectors.joining(", "))
                        : "a whole number from " + range();
            case NUMBER -> "a number from " + range();
            case BOOLEAN -> "true or false";
            case CHOICE ->
                "one of "
                        + Arrays.stream(type.getEnumConstants())
                                .map(ParameterRule::spell)
                                .collect(Collectors.joining(", "));
            case TEXT -> "text of " + range() + " characters";
            case FILE -> type == Canon.class ? "the path of a file or a folder" : "the path of a text file";
        };
    }

    private String range() {
        return Numbers.exact(setting.min()) + " to " + Numbers.exact(setting.max());
    }

    private int wholeNumber(String text) {
        double value = number(text);
        if (value != Math.rint(value)) {
            throw refuse(text, "is not a whole number");
        }
        return (int) value;
    }

    private double number(String text) {
        if (text.length() > LONGEST_NUMBER || !NUMBER.matcher(text).matches()) {
            boolean comma = text.length() <= LONGEST_NUMBER && text.matches("[+-]?\\d*(,\\d+)+");
            throw refuse(
                    text, comma ? "has a comma (write decimals with a point, and no separators)" : "is not a number");
        }
        double value = Double.parseDouble(text);
        if (value < setting.min() || value > setting.max()) {
            throw refuse(text, "is out of range");
        }
        return value + 0.0; // turns -0 into 0
    }

    private boolean truth(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw refuse(text, "is neither");
        }
        return text.equalsIgnoreCase("true");
    }

    private Object choice(String text) {
        String plain = text.replaceAll("[-_ ]", "");
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> spell(constant).equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() -> refuse(text, "is unknown"));
    }

    /** A value as a user would write it. Enum constants are in camel case. */
    static String spell(Object value) {
        if (value instanceof Enum<?> constant) {
            return EnumText.camel(constant);
        }
        return value instanceof Double number && Double.isFinite(number) ? Numbers.exact(number) : value.toString();
    }

    private String text(String text) {
        if (text.length() > setting.max()) {
            throw refuse(text, "is too long");
        }
        if (text.indexOf('\0') >= 0 || !UTF_8.newEncoder().canEncode(text)) {
            throw refuse(text, "holds a NUL or half a surrogate pair");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private Object read(String name, Function<String, Object> file) {
        try {
            return file.apply(name);
        } catch (GalaxyException | InvalidPathException e) {
            throw new GalaxyException(path + ": " + e.getMessage(), e);
        }
    }

    private GalaxyException refuse(String text, String fault) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return new GalaxyException(path + ": \"" + shown + "\" " + fault + "; expected " + allowed());
    }
}
