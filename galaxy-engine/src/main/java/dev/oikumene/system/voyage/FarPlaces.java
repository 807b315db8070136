package dev.oikumene.system.voyage;

import dev.oikumene.config.Pair;
import dev.oikumene.config.VoyagesConfig;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Dice;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CoreSite;
import dev.oikumene.model.Gate;
import dev.oikumene.model.Point;
import dev.oikumene.model.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The core's sites and the gates. */
public final class FarPlaces {
    /** How far from another galaxy's centre a gate opens, in scale lengths: well within its disc. */
    private static final double GATE_LANDING = 0.2;

    private FarPlaces() {}

    /** Richest first. {@code words} are a row of epithets, then each site's kind, noun and text. */
    public static List<CoreSite> coreSites(VoyageRules rules, Bounds map, List<List<String>> words) {
        List<String> epithets = new ArrayList<>(words.get(0));
        List<List<String>> unused = new ArrayList<>(words.subList(1, words.size()));
        VoyagesConfig config = rules.config();
        Pair centre = rules.frame().centre();
        Dice dice = rules.seed().derive("core").dice();
        Map<Point, CoreSite> sites = new LinkedHashMap<>();
        for (int index = 0; index < config.coreSites(); index++) {
            Pair heading = heading(dice);
            // The root gives each site the same room.
            double outward = Math.sqrt((index + 0.25) / config.coreSites());
            Point cell = new Point((int) Math.round(centre.x() + heading.x() * outward * config.coreRadius()), (int)
                    Math.round(centre.y() + heading.y() * outward * config.coreRadius()));
            List<String> row = unused.remove(dice.below(unused.size()));
            String name = "The " + epithets.remove(dice.below(epithets.size())) + " " + row.get(1);
            if (map.contains(cell)) {
                int richness = 100 - (int) (90 * outward);
                sites.putIfAbsent(cell, new CoreSite(name, row.get(0), cell.x(), cell.y(), richness, row.get(2)));
            }
        }
        return List.copyOf(sites.values());
    }

    /** From the frontier, ever farther out, to galaxies 1, 2 and so on. They stay where they are when the chart grows. */
    public static List<Gate> gates(VoyageRules rules, double scaleLength) {
        ChartFrame frame = rules.frame();
        return IntStream.range(0, rules.config().gates())
                .mapToObj(index -> {
                    Dice dice = rules.seed().derive("gates").derive(index).dice();
                    return new Gate(
                            end(0, frame.centre(), frame.armRadius() * (2 + index / 2.0), dice),
                            end(index + 1, new Pair(0, 0), GATE_LANDING * scaleLength, dice));
                })
                .toList();
    }

    private static Site end(int galaxy, Pair centre, double distance, Dice dice) {
        Pair heading = heading(dice);
        return new Site(
                galaxy,
                Math.round(centre.x() + heading.x() * distance),
                Math.round(centre.y() + heading.y() * distance),
                0);
    }

    /** A vector of length 1, by rejection, which needs no sine. */
    private static Pair heading(Dice dice) {
        while (true) {
            double x = 2 * dice.unit() - 1;
            double y = 2 * dice.unit() - 1;
            double length = Math.sqrt(x * x + y * y);
            if (length > 0.1 && length <= 1) {
                return new Pair(x / length, y / length);
            }
        }
    }
}
