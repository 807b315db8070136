package dev.oikumene.view.text;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.Position;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.system.frontier.FrontierGalaxy;
import dev.oikumene.system.frontier.SectorContents;
import dev.oikumene.system.frontier.SectorGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A sector of the frontier as text: its region, a list of its systems and a slice seen from above. */
public final class SectorSheet {
    /** One for each system that a sector can hold. */
    private static final String MARKS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789#@";

    private static final int SIDE = SectorGrid.SECTOR_SIDE;

    private SectorSheet() {}

    public static String of(
            FrontierGalaxy space,
            SectorContents sector,
            Function<FrontierSystem, String> names,
            Function<FrontierSystem, Optional<SystemProfile>> profiles) {
        Position corner = sector.corner();
        Position far = new Position(corner.x() + (SIDE - 1), corner.y() + (SIDE - 1), corner.z() + (SIDE - 1));
        TextSheet sheet = new TextSheet("Sector " + corner + " to " + far + " of galaxy " + space.index())
                .row(
                        "Region",
                        "metallicity " + Numbers.text(sector.region().metallicity(), 4),
                        "stars up to " + Numbers.text(sector.region().age(), 1) + " billion years old");
        if (space.isCharted(corner.x(), corner.y(), corner.z())) {
            return sheet.row("Systems", "this sector belongs to the chart, so the frontier places none here")
                    .toString();
        }
        List<FrontierSystem> systems = sector.systems();
        String expected = Numbers.text(space.density(corner.x(), corner.y(), corner.z()), 3);
        sheet.row("Density", systems.size() + " found", expected + " expected");
        if (!systems.isEmpty()) {
            sheet.rows("Systems", list(systems, names))
                    .rows("Worlds", worlds(systems, profiles))
                    .rows("Slice", slice(corner, systems));
        }
        return sheet.toString();
    }

    private static List<String> list(List<FrontierSystem> systems, Function<FrontierSystem, String> names) {
        List<String> called = padded(systems.stream().map(names).toList());
        List<String> places = padded(
                systems.stream().map(system -> system.position().toString()).toList());
        return IntStream.range(0, systems.size())
                .mapToObj(i -> MARKS.charAt(i) + "  " + called.get(i) + places.get(i) + summary(systems.get(i)))
                .toList();
    }

    private static List<String> worlds(
            List<FrontierSystem> systems, Function<FrontierSystem, Optional<SystemProfile>> profiles) {
        return IntStream.range(0, systems.size())
                .mapToObj(i -> MARKS.charAt(i) + "  "
                        + profiles.apply(systems.get(i)).map(SectorSheet::words).orElse("nowhere to land"))
                .toList();
    }

    private static String words(SystemProfile world) {
        return String.join(
                ", ",
                ProfileWords.ENVIRONMENT.of(world.attributes().environment()),
                ProfileWords.SIZE.of(world.planetary().size()),
                ProfileWords.ATMOSPHERE.of(world.planetary().atmosphere()),
                ProfileWords.TEMPERATURE.of(world.planetary().temperature()),
                ProfileWords.HYDROGRAPHY.of(world.planetary().hydrography()),
                ProfileWords.RESOURCES.of(world.attributes().resources()));
    }

    private static List<String> padded(List<String> column) {
        int width = column.stream().mapToInt(String::length).max().orElse(0) + 2;
        return column.stream()
                .map(text -> text + " ".repeat(width - text.length()))
                .toList();
    }

    private static String summary(FrontierSystem system) {
        Bodies bodies = system.bodies();
        return bodies.star().type().label()
                + bodies.companion()
                        .map(other -> "+" + other.star().type().label() + " binary")
                        .orElse(" star")
                + counted(bodies.planets().size(), "planet")
                + counted(bodies.asteroidFields().size(), "asteroid field")
                + (system.hasEarthlike() ? ", an Earth-like" : "");
    }

    private static String counted(int count, String noun) {
        return count == 0 ? "" : ", " + count + " " + noun + (count == 1 ? "" : "s");
    }

    private static List<String> slice(Position corner, List<FrontierSystem> systems) {
        char[][] cells = new char[SIDE][];
        Arrays.setAll(cells, row -> ". ".repeat(SIDE).toCharArray());
        for (int i = 0; i < systems.size(); i++) {
            Position at = systems.get(i).position();
            char[] row = cells[(int) (at.y() - corner.y())];
            int column = 2 * (int) (at.x() - corner.x());
            if (row[column] != '.') {
                row[column + 1] = '+';
            }
            // Systems come from the lowest block up, so the one nearest the viewer is drawn last.
            row[column] = MARKS.charAt(i);
        }
        String edge = "+" + "-".repeat(2 * SIDE + 1) + "+";
        List<String> lines = new ArrayList<>(List.of("the whole depth from above; + marks more systems beneath", edge));
        for (int row = 0; row < SIDE; row++) {
            String label = row == 0 || row == SIDE - 1 ? " y = " + (corner.y() + row) : "";
            lines.add("| " + new String(cells[row]) + "|" + label);
        }
        lines.add(edge);
        lines.add("  x = " + corner.x() + " to " + (corner.x() + (SIDE - 1)));
        return lines;
    }
}
