package dev.oikumene;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.config.canon.EntryKeys;
import dev.oikumene.kernel.Dice;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random canon about some systems, as JSON, YAML or a sheet that is saved in some way. */
final class AnyCanon {
    private static final List<String> TEXTS =
            List.of("No", "1e3", "=Last Tavern", "it's <b>; --", "Ærø \"Inn\"", "東京, 1");

    private final Dice dice;
    private final List<StarSystem> systems;
    private final Path folder;
    private int written;

    AnyCanon(Dice dice, List<StarSystem> systems, Path folder) {
        this.dice = dice;
        this.systems = systems;
        this.folder = folder;
    }

    Path next() {
        List<Map<String, Object>> entries =
                Stream.generate(this::entry).limit(dice.between(1, 5)).toList();
        String form = pick(List.of("json", "yaml", "CSV", "csv"));
        Path file = folder.resolve("canon" + ++written + "." + form);
        try {
            return form.equalsIgnoreCase("csv")
                    ? Files.writeString(file, sheet(entries), pick(List.of(UTF_8, UTF_16)))
                    : Files.writeString(file, new ObjectMapper().writeValueAsString(document(entries)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, Object> entry() {
        StarSystem system = pick(dice.below(2) == 0 ? systems : members());
        int kind = dice.below(6);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("x", kind == 0 ? dice.between(-200, 200) : system.x());
        entry.put("y", kind == 0 ? dice.between(-200, 200) : system.y());
        if (kind == 1) {
            entry.put("remove", true);
            return entry;
        }
        entry.put("add", kind == 0);
        entry.put(
                pick(List.of("name", "notes")),
                dice.below(3) == 0 ? pick(systems).name() : pick(TEXTS));
        for (SystemField field : EntryKeys.AUTHORED) {
            if (field.type() instanceof FieldType.Whole range && dice.below(4) == 0) {
                entry.put(field.key(), dice.between(Math.max(-4, range.min()), range.max()));
            } else if (field.type() instanceof FieldType.Choice choice && dice.below(4) == 0) {
                entry.put(field.key(), pick(choice.labels()));
            }
        }
        return entry;
    }

    private Map<String, Object> document(List<Map<String, Object>> entries) {
        Map<String, Object> canon = new LinkedHashMap<>();
        canon.put("systems", entries);
        canon.put("forbiddenNames", List.of(pick(systems).name()));
        canon.put(
                "routes",
                Map.of(
                        "open",
                        List.of(List.of(pick(members()).id(), pick(systems).id()))));
        if (dice.below(3) == 0) {
            canon.put("capital", pick(members()).id());
        }
        return canon;
    }

    private String sheet(List<Map<String, Object>> entries) {
        String separator = pick(List.of(",", ";", "\t"));
        List<String> header = entries.stream()
                .flatMap(entry -> entry.keySet().stream())
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>(pick(List.of(List.of(), List.of("Our places", ""))));
        lines.add(String.join(separator, header));
        for (Map<String, Object> entry : entries) {
            lines.add(header.stream()
                    .map(key -> '"' + entry.getOrDefault(key, "").toString().replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(separator)));
        }
        return String.join(pick(List.of("\n", "\r\n")), lines);
    }

    private List<StarSystem> members() {
        return systems.stream().filter(StarSystem::isOikumene).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(dice.below(choices.size()));
    }
}
