package dev.oikumene.config.canon;

import dev.oikumene.model.fields.SystemField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a system's entry, which are also the headings of a sheet. */
public final class EntryKeys {
    /** The fields that a writer may decide, in the order of a system's file. */
    public static final List<SystemField> AUTHORED = SystemField.ALL.stream()
            .filter(field -> Set.of("attributes", "planetary", "civilization").contains(field.group())
                    || Set.of("name", "classification", "tags", "notes").contains(field.key()))
            .toList();

    private static final List<String> ALL = Stream.concat(
                    Stream.of("at", "id", "x", "y", "add", "remove"),
                    AUTHORED.stream().map(SystemField::key))
            .toList();
    private static final Map<String, String> BY_PLAIN_KEY =
            ALL.stream().collect(Collectors.toMap(EntryKeys::plain, key -> key));
    private static final Map<String, SystemField> FIELDS =
            AUTHORED.stream().collect(Collectors.toMap(SystemField::key, field -> field));

    private EntryKeys() {}

    /** The key that this spells, in any letter case and with any gaps, as "Law level" does; null if none. */
    static @Nullable String match(String written) {
        return FIELDS.containsKey(written) ? written : BY_PLAIN_KEY.get(plain(written));
    }

    static @Nullable SystemField field(String key) {
        return FIELDS.get(key);
    }

    static boolean isDerived(String written) {
        return match(written) == null
                && SystemField.ALL.stream().anyMatch(field -> plain(field.key()).equals(plain(written)));
    }

    static String unknown(String written) {
        return isDerived(written)
                ? written + " follows from other fields, so it cannot be authored"
                : unknown(written, ALL);
    }

    static String unknown(String written, List<String> known) {
        return Mistakes.quote(written) + " is an unknown field; "
                + Mistakes.suggestion(written, known, key -> key)
                + "Allowed: " + String.join(", ", known);
    }

    static String plain(String key) {
        return key.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "").replace("-", "");
    }
}
