package dev.oikumene.config.canon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.config.sheet.Spreadsheet;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns written values into places and fields' values. What is wrong is noted, and comes back as null. */
final class CanonValues {
    private static final Pattern WHOLE = Pattern.compile("'?([+-]?\\d{1,9})(?:[.,]0{1,2})?");
    private static final Pattern POSITION =
            Pattern.compile("[(\\[]?\\s*([+-]?\\d{1,9})\\s*[,;]\\s*([+-]?\\d{1,9})\\s*[)\\]]?");
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern TAG_SEPARATOR = Pattern.compile("[,;]");
    /** By their digits, from 0. */
    private static final String STARPORTS = "XEDCBA";

    private static final int FARTHEST = 999_999_999;

    private final Mistakes mistakes;

    CanonValues(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    @Nullable
    Object of(SystemField field, Written value) {
        if (field.type() instanceof FieldType.Whole range) {
            return digit(field, range, value);
        }
        return switch (field) {
            case CLASSIFICATION -> classification(value);
            case TAGS -> tags(value);
            case NOTES -> notes(value);
            default -> line("name", value, CanonLimits.NAME);
        };
    }

    private @Nullable Integer digit(SystemField field, FieldType.Whole range, Written value) {
        if (field != SystemField.STARPORT) {
            return whole(field.key(), value, range.min(), range.max(), "");
        }
        String text = text(value).toUpperCase(Locale.ROOT);
        if (text.length() == 1 && STARPORTS.contains(text)) {
            return STARPORTS.indexOf(text);
        }
        return whole(field.key(), value, range.min(), range.max(), ", or one of A, B, C, D, E and X");
    }

    @Nullable
    Integer whole(String key, Written value, int min, int max, String orElse) {
        Integer whole = whole(text(value));
        if (whole != null && whole >= min && whole <= max) {
            return whole;
        }
        return refuse(key, value, "a whole number from " + min + " to " + max + orElse);
    }

    /** A sheet has some 170,000 of these, and nearly all are plain enough to do without the pattern. */
    private static @Nullable Integer whole(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        boolean plain = text.length() > first && text.length() <= 9;
        for (int at = first; plain && at < text.length(); at++) {
            plain = text.charAt(at) >= '0' && text.charAt(at) <= '9';
        }
        if (plain) {
            return Integer.valueOf(text);
        }
        Matcher number = WHOLE.matcher(text.replace('−', '-'));
        return number.matches() ? Integer.valueOf(number.group(1)) : null;
    }

    @Nullable
    Point point(@Nullable Written x, @Nullable Written y, Origin origin) {
        if (x == null || y == null) {
            mistakes.add(origin, "x and y go together, but only one is given");
            return null;
        }
        Integer east = whole("x", x, -FARTHEST, FARTHEST, "");
        Integer north = whole("y", y, -FARTHEST, FARTHEST, "");
        return east == null || north == null ? null : new Point(east, north);
    }

    @Nullable
    Point point(String key, Written value) {
        if (value instanceof Written.Items list && list.items().size() == 2) {
            return point(list.items().get(0), list.items().get(1), value.origin());
        }
        Matcher position = POSITION.matcher(text(value));
        return position.matches()
                ? new Point(Integer.parseInt(position.group(1)), Integer.parseInt(position.group(2)))
                : refuse(key, value, "a position, such as [212, -40]");
    }

    @Nullable
    String id(Written value) {
        return ID.matcher(text(value)).matches()
                ? text(value).toLowerCase(Locale.ROOT)
                : refuse("id", value, "a system's id, as its file is named");
    }

    /** A position, an id or a name. */
    @Nullable
    Place place(String key, Written value) {
        if (!(value instanceof Written.Scalar) || POSITION.matcher(text(value)).matches()) {
            Point at = point(key, value);
            return at == null ? null : new Place(value.origin(), at, null, null);
        }
        if (ID.matcher(text(value)).matches()) {
            return new Place(value.origin(), null, id(value), null);
        }
        String name = line(key, value, CanonLimits.NAME);
        return name == null ? null : new Place(value.origin(), null, null, name);
    }

    boolean flag(String key, Written value) {
        String text = text(value).toLowerCase(Locale.ROOT);
        boolean set = Set.of("true", "yes", "1", "x").contains(text);
        if (!set && !Set.of("false", "no", "0").contains(text)) {
            refuse(key, value, "true or false");
        }
        return set;
    }

    private @Nullable Classification classification(Written value) {
        String plain = EntryKeys.plain(text(value));
        for (Classification classification : Classification.values()) {
            if (EntryKeys.plain(classification.label()).equals(plain)) {
                return classification;
            }
        }
        return refuse(
                "classification",
                value,
                Arrays.stream(Classification.values())
                        .map(Classification::label)
                        .collect(Collectors.joining(", ", "one of ", "")));
    }

    /** A list, or one text with commas or semicolons in it. */
    private @Nullable List<String> tags(Written value) {
        List<Written> items = value instanceof Written.Items list
                ? list.items()
                : value instanceof Written.Scalar scalar
                        ? TAG_SEPARATOR
                                .splitAsStream(scalar.text())
                                .filter(tag -> !tag.isBlank())
                                .<Written>map(tag -> new Written.Scalar(value.origin(), tag))
                                .toList()
                        : List.of(value);
        if (items.size() > CanonLimits.TAGS) {
            return refuse("tags", value, "at most " + CanonLimits.TAGS + " tags");
        }

        return items.stream()
                .map(item -> line("tags", item, CanonLimits.TAG))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private @Nullable String notes(Written value) {
        if (value instanceof Written.Scalar scalar
                && scalar.text().length() <= CanonLimits.NOTES
                && isText(scalar.text())) {
            return scalar.text().isBlank()
                    ? ""
                    : scalar.text().replace("\r\n", "\n").replace('\r', '\n');
        }
        return refuse("notes", value, "text of at most " + Numbers.grouped(CanonLimits.NOTES) + " characters");
    }

    @Nullable
    String line(String key, Written value, int longest) {
        String text = text(value);
        boolean fits = !text.isEmpty() && text.length() <= longest && isText(text);
        for (int at = 0; fits && at < text.length(); at++) {
            fits = !Character.isISOControl(text.charAt(at));
        }
        return fits ? text : refuse(key, value, "one line of text, of 1 to " + longest + " characters");
    }

    private static boolean isText(String text) {
        return text.indexOf('\0') < 0 && UTF_8.newEncoder().canEncode(text);
    }

    private static String text(Written value) {
        return value instanceof Written.Scalar scalar ? Spreadsheet.trim(scalar.text()) : "";
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It is always null.
    <T> @Nullable T refuse(String key, Written value, String allowed) {
        String shown = value instanceof Written.Scalar scalar
                ? Mistakes.quote(scalar.text())
                : value instanceof Written.Items list
                        ? "a list of " + list.items().size()
                        : "a map";
        mistakes.add(value.origin(), key + " is " + shown + "; expected " + allowed);
        return null;
    }
}
