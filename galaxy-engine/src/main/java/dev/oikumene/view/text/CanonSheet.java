package dev.oikumene.view.text;

import dev.oikumene.config.KeepConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.config.canon.Origin;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a writer or a kept release has decided of a system, in words. */
public final class CanonSheet {
    private CanonSheet() {}

    public static void add(TextSheet sheet, StarSystem system, @Nullable CanonEntry entry, VersionedChart galaxy) {
        sheet.rows("Tags", system.tags().isEmpty() ? List.of() : List.of(String.join(", ", system.tags())));
        sheet.rows("Notes", system.notes().lines().toList());
        if (entry != null) {
            SortedMap<Origin, StringJoiner> decided = new TreeMap<>();
            if (entry.add()) {
                decided.put(entry.place().origin(), new StringJoiner(", ").add("the system itself"));
            }
            entry.values()
                    .keySet()
                    .forEach(field -> decided.computeIfAbsent(entry.origin(field), origin -> new StringJoiner(", "))
                            .add(field.key()));
            sheet.rows(
                    "Authored",
                    decided.entrySet().stream()
                            .map(line -> line.getValue() + " at " + line.getKey())
                            .toList());
        }
        if (galaxy.provenance().kept().contains(system.position())) {
            KeepConfig keep = galaxy.config().keep();
            sheet.row("Kept", (keep.keepsSystems() ? "from " : "its name, from ") + keep.release());
        }
    }
}
