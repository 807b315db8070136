package dev.oikumene.config.canon;

import static dev.oikumene.kernel.Numbers.grouped;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.oikumene.model.Point;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes canon as JSON that reads back as the same canon, with a line for each entry. */
final class CanonText {
    private CanonText() {}

    static String of(ParsedCanon canon) {
        StringJoiner sections =
                new StringJoiner(",\n", "{\n", "\n}\n").add("\"$schema\": \"schema/canon.schema.json\"");
        canon.capitals().stream()
                .map(CanonText::place)
                .sorted()
                .findFirst()
                .ifPresent(capital -> sections.add("\"capital\": " + capital));
        sections.add(
                "\"forbiddenNames\": " + list(canon.forbiddenNames().stream().map(CanonText::quoted)));
        sections.add("\"systems\": " + list(canon.entries().stream().map(CanonText::entry)));
        sections.add("\"routes\": {\"close\": " + links(canon.closed()) + ", \"open\": " + links(canon.opened()) + "}");
        return sections.add("\"worlds\": "
                        + grouped(
                                canon.worldNames(),
                                ParsedCanon.WorldName::world,
                                world -> grouped(
                                        world,
                                        ParsedCanon.WorldName::kind,
                                        kind -> grouped(
                                                kind,
                                                place -> "" + place.id(),
                                                one -> quoted(one.get(0).name())))))
                .toString();
    }

    private static String entry(CanonEntry entry) {
        StringBuilder json = new StringBuilder(300);
        Place place = entry.place();
        json.append(place.at() == null ? "{\"id\": " : "{\"at\": ").append(place(place));
        if (place.at() != null && place.id() != null) {
            json.append(", \"id\": \"").append(place.id()).append('"');
        }
        json.append(entry.add() ? ", \"add\": true" : "").append(entry.remove() ? ", \"remove\": true" : "");
        entry.values().forEach((field, value) -> {
            json.append(", \"").append(field.key()).append("\": ");
            if (value instanceof List<?> tags) {
                json.append(
                        tags.stream().map(tag -> quoted(tag.toString())).collect(Collectors.joining(", ", "[", "]")));
            } else {
                json.append(value instanceof Integer ? value : quoted(field.textOf(value)));
            }
        });
        return json.append('}').toString();
    }

    private static String links(List<ParsedCanon.Link> links) {
        return list(links.stream()
                .map(link -> Stream.of(link.from(), link.to())
                        .map(CanonText::place)
                        .sorted()
                        .collect(Collectors.joining(", ", "[", "]")))
                .sorted()
                .distinct());
    }

    private static String grouped(
            List<ParsedCanon.WorldName> names,
            Function<ParsedCanon.WorldName, String> key,
            Function<List<ParsedCanon.WorldName>, String> value) {
        return names.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).entrySet().stream()
                .map(group -> quoted(group.getKey()) + ": " + value.apply(group.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String place(Place place) {
        Point at = place.at();
        return at != null
                ? "[" + at.x() + ", " + at.y() + "]"
                : quoted(requireNonNull(place.id() != null ? place.id() : place.name()));
    }

    private static String list(Stream<String> items) {
        StringJoiner list = new StringJoiner(",\n  ", "[\n  ", "\n]").setEmptyValue("[]");
        items.forEachOrdered(list::add);
        return list.toString();
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder().append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        return json.append('"').toString();
    }
}
