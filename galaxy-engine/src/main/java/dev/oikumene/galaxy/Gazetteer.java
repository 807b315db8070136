package dev.oikumene.galaxy;

import dev.oikumene.galaxy.naming.FirstWords;
import dev.oikumene.kernel.Spelling;
import dev.oikumene.model.Chart;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a system from what a person would type. */
public final class Gazetteer {
    private static final Pattern POSITION = Pattern.compile("\\(?\\s*([+-]?\\d{1,9})\\s*,\\s*([+-]?\\d{1,9})\\s*\\)?");
    private static final int SUGGESTIONS = 5;

    private Gazetteer() {}

    /** By name or its first word, id, "x,y" or "capital", in any letter case. */
    public static StarSystem find(Chart chart, String query) {
        String wanted = Normalizer.normalize(query.strip(), Normalizer.Form.NFC);
        Matcher position = POSITION.matcher(wanted);
        if (position.matches()) {
            return at(chart, new Point(Integer.parseInt(position.group(1)), Integer.parseInt(position.group(2))));
        }
        String id = wanted.equalsIgnoreCase("capital") ? chart.capitalId() : wanted;
        return chart.systems().stream()
                .filter(system ->
                        system.id().equalsIgnoreCase(id) || system.name().equalsIgnoreCase(id))
                .findFirst()
                .or(() -> chart.systems().stream()
                        .filter(system -> FirstWords.of(system.name()).equalsIgnoreCase(id))
                        .findFirst())
                .orElseThrow(() -> miss(chart, wanted));
    }

    private static StarSystem at(Chart chart, Point point) {
        StarSystem nearest = Collections.min(
                chart.systems(),
                Comparator.comparingDouble(system -> system.position().distanceTo(point)));
        if (!nearest.position().equals(point)) {
            throw new GalaxyException("There is no system at " + point + ". The nearest is " + nearest.name() + " at "
                    + nearest.position() + ".");
        }
        return nearest;
    }

    private static GalaxyException miss(Chart chart, String wanted) {
        Map<String, String> names = new HashMap<>();
        chart.systems().forEach(system -> names.put(FirstWords.of(system.name()), system.name()));
        List<String> near = Spelling.near(FirstWords.of(wanted), names.keySet()).stream()
                .limit(SUGGESTIONS)
                .map(names::get)
                .toList();
        return new GalaxyException("There is no system \"" + wanted + "\". "
                + (near.isEmpty()
                        ? "Give a name, an id, x,y or capital."
                        : "Did you mean " + String.join(", ", near) + "?"));
    }
}
