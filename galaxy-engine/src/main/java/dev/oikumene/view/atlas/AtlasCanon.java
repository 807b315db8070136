package dev.oikumene.view.atlas;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.config.canon.EntryKeys;
import dev.oikumene.format.json.Json;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells {@code canon.mjs} what is authored, but not where: moving a line of canon must not change the page. */
final class AtlasCanon {
    private AtlasCanon() {}

    static void describe(JsonGenerator json, List<StarSystem> systems, Map<Point, CanonEntry> entries)
            throws IOException {
        Json.texts(
                json, "keys", EntryKeys.AUTHORED.stream().map(SystemField::key).toList());
        json.writeArrayFieldStart("runs");
        for (int number : runs(systems, entries)) {
            json.writeNumber(number);
        }
        json.writeEndArray();
        List<Integer> annotated = IntStream.range(0, systems.size())
                .filter(at -> !systems.get(at).tags().isEmpty()
                        || !systems.get(at).notes().isEmpty())
                .boxed()
                .toList();
        Json.objects(json, "texts", annotated, (item, at) -> {
            item.writeNumberField("system", at);
            Json.texts(item, "tags", systems.get(at).tags());
            item.writeStringField("notes", systems.get(at).notes());
        });
    }

    /** Pairs of a count of systems and what is decided of each, so that a whole sheet costs as little as no canon. */
    private static List<Integer> runs(List<StarSystem> systems, Map<Point, CanonEntry> entries) {
        int[] decided = systems.stream()
                .mapToInt(system -> decided(entries.get(system.position())))
                .toArray();
        List<Integer> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= decided.length; end++) {
            if (end == decided.length || decided[end] != decided[start]) {
                runs.add(end - start);
                runs.add(decided[start]);
                start = end;
            }
        }
        return runs;
    }

    /** The lowest bit is whether canon adds the system, and a bit for each of the keys follows. */
    private static int decided(@Nullable CanonEntry entry) {
        if (entry == null) {
            return 0;
        }
        int bits = entry.add() ? 1 : 0;
        for (int at = 0; at < EntryKeys.AUTHORED.size(); at++) {
            bits |= entry.has(EntryKeys.AUTHORED.get(at)) ? 2 << at : 0;
        }
        return bits;
    }
}
