package dev.oikumene.config.canon;

import dev.oikumene.model.Classification;
import dev.oikumene.model.fields.SystemField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What is decided of one system. Each value is in the Java type of its field. */
public record CanonEntry(
        Place place, boolean add, boolean remove, Map<SystemField, Object> values, Map<SystemField, Origin> origins) {
    public boolean has(SystemField field) {
        return values.containsKey(field);
    }

    public @Nullable String name() {
        return (String) values.get(SystemField.NAME);
    }

    public Classification classification(Classification otherwise) {
        return (Classification) values.getOrDefault(SystemField.CLASSIFICATION, otherwise);
    }

    public Origin origin(SystemField field) {
        return origins.getOrDefault(field, place.origin());
    }

    /** This and another entry for the same system as one. Where they disagree, this one stands. */
    public CanonEntry merge(CanonEntry other, Mistakes mistakes) {
        Map<SystemField, Object> all = new EnumMap<>(SystemField.class);
        Map<SystemField, Origin> where = new EnumMap<>(SystemField.class);
        for (CanonEntry entry : List.of(this, other)) {
            entry.values.forEach((field, value) -> {
                Object earlier = all.putIfAbsent(field, value);
                where.putIfAbsent(field, entry.origin(field));
                if (earlier != null && !earlier.equals(value)) {
                    mistakes.add(
                            entry.origin(field),
                            field.key() + " of " + place + " is " + Mistakes.quote(field.textOf(value))
                                    + " here, which disagrees with " + Mistakes.quote(field.textOf(earlier)) + " at "
                                    + origin(field));
                }
            });
        }
        if ((remove || other.remove) && (add || other.add || !all.isEmpty())) {
            mistakes.add(
                    other.place.origin(),
                    "this entry for " + place + " disagrees with " + place.origin()
                            + ": one of them removes the system");
        }
        return new CanonEntry(place, add || other.add, remove || other.remove, all, where);
    }

    String summary() {
        StringJoiner text = new StringJoiner(", ");
        if (add || remove) {
            text.add(add ? "add" : "remove");
        }
        values.forEach((field, value) -> text.add(field.key() + " " + field.textOf(value)));
        return text.toString();
    }
}
