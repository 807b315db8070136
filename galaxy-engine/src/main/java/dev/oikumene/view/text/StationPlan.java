package dev.oikumene.view.text;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.model.StationLayout;
import dev.oikumene.model.StationLayout.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A station's deck plan in ASCII, with a key. */
public final class StationPlan {
    private static final int COLUMNS_A_ROOM = 4;
    private static final int KEY_ENTRY_COLUMNS = 18;
    private static final int KEY_ENTRIES_A_LINE = 4;

    private StationPlan() {}

    public static List<String> lines(StationLayout station) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y <= station.height(); y++) {
            StringBuilder walls = new StringBuilder();
            StringBuilder rooms = new StringBuilder();
            for (int x = 0; x <= station.width(); x++) {
                walls.append(corner(station, x, y)).append(northWall(station, x, y));
                rooms.append(westWall(station, x, y))
                        .append(label(station.cell(x, y).room()));
            }
            lines.add(walls.toString().stripTrailing());
            lines.add(rooms.toString().stripTrailing());
        }
        List<String> key = new ArrayList<>();
        station.cells().stream()
                .map(StationLayout.Cell::room)
                .filter(room -> room != Room.SPACE)
                .distinct()
                .sorted()
                .forEach(room -> key.add(label(room) + " " + EnumText.words(room)));
        key.add("gap door");
        for (int first = 0; first < key.size(); first += KEY_ENTRIES_A_LINE) {
            lines.add(row(key.subList(first, Math.min(key.size(), first + KEY_ENTRIES_A_LINE)), KEY_ENTRY_COLUMNS));
        }
        lines.add("");
        lines.add("Districts, as they lie:");
        int across = station.width() / StationLayout.DISTRICT_SIDE;
        List<String> districts = station.districts().stream()
                .map(district -> district == StationLayout.District.SPACE ? "-" : EnumText.words(district))
                .toList();
        for (int first = 0; first < districts.size(); first += across) {
            lines.add("  "
                    + row(districts.subList(first, first + across), StationLayout.DISTRICT_SIDE * COLUMNS_A_ROOM / 2));
        }
        return List.copyOf(lines);
    }

    private static char corner(StationLayout station, int x, int y) {
        boolean open = isSpace(station, x, y)
                && isSpace(station, x - 1, y)
                && isSpace(station, x, y - 1)
                && isSpace(station, x - 1, y - 1);
        return open ? ' ' : '+';
    }

    private static String northWall(StationLayout station, int x, int y) {
        if (station.cell(x, y - 1).doorSouth()) {
            return isCorridor(station, x, y) && isCorridor(station, x, y - 1) ? label(Room.CORRIDOR) : "- -";
        }
        return isSpace(station, x, y) && isSpace(station, x, y - 1) ? "   " : "---";
    }

    private static char westWall(StationLayout station, int x, int y) {
        if (station.cell(x - 1, y).doorEast()) {
            return isCorridor(station, x, y) && isCorridor(station, x - 1, y) ? ':' : ' ';
        }
        return isSpace(station, x, y) && isSpace(station, x - 1, y) ? ' ' : '|';
    }

    private static boolean isSpace(StationLayout station, int x, int y) {
        return station.cell(x, y).room() == Room.SPACE;
    }

    private static boolean isCorridor(StationLayout station, int x, int y) {
        return station.cell(x, y).room() == Room.CORRIDOR;
    }

    private static String label(Room room) {
        return switch (room) {
            case SPACE -> "   ";
            case CORRIDOR -> ":::";
            case DOCK -> "<D>";
            case OPERATIONS -> "ops";
            case QUARTERS -> "bed";
            case CLINIC -> "med";
            case WORKSHOP -> "wrk";
            case SHOP -> "shp";
            case CARGO -> "cgo";
            default -> EnumText.words(room).substring(0, 3);
        };
    }

    private static String row(List<String> entries, int columns) {
        return entries.stream()
                .map(entry -> entry + " ".repeat(columns - entry.length()))
                .collect(Collectors.joining())
                .stripTrailing();
    }
}
