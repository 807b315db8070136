package dev.oikumene.view.diff;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.kernel.EnumText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The worlds' part of the report. */
public record WorldsReport(boolean hasBaseline, List<WorldChange> worlds, SqlScript.Footprint upgrade) {
    public String summary() {
        String fates = Arrays.stream(WorldChange.Fate.values())
                .filter(fate -> !ids(fate).isEmpty())
                .map(fate -> ids(fate) + " " + EnumText.of(fate))
                .collect(Collectors.joining("; "));
        return "Worlds: " + fates + (hasBaseline ? "" : ". The baseline has no worlds");
    }

    private String ids(WorldChange.Fate fate) {
        return worlds.stream()
                .filter(world -> world.fate() == fate)
                .map(WorldChange::id)
                .collect(Collectors.joining(", "));
    }

    public String markdown() {
        StringBuilder text = new StringBuilder("\n# Worlds\n\n" + summary() + ".\n");
        for (WorldChange world : worlds) {
            if (world.fate() != WorldChange.Fate.UNCHANGED
                    || !world.settings().isEmpty()
                    || !world.rows().isEmpty()) {
                section(text, world);
            }
        }
        String files = upgrade.rowsWritten() == 0
                ? "No row of a world changes."
                : "`sql/*_worlds_*.sql`: " + upgrade.describe() + ".";
        return text + "\n## Upgrade of the worlds\n\n" + files + "\n";
    }

    private static void section(StringBuilder text, WorldChange world) {
        text.append("\n## World " + DiffReport.code(world.id()) + "\n\n" + verdict(world) + "\n");
        if (!world.settings().isEmpty()) {
            text.append('\n');
            world.settings().forEach(line -> text.append("- " + DiffReport.code(line) + "\n"));
        }
        if (!world.rows().isEmpty()) {
            text.append("\n| Table | Added | Changed | Removed |\n|---|--:|--:|--:|\n");
            for (WorldChange.Rows rows : world.rows()) {
                text.append("| `" + rows.table() + "` | " + grouped(rows.added()) + " | " + grouped(rows.changed())
                        + " | " + grouped(rows.removed()) + " |\n");
            }
        }
    }

    private static String verdict(WorldChange world) {
        return switch (world.fate()) {
            case ADDED -> "It is new.";
            case REMOVED -> "It is removed, and its places and species are retired.";
            case UNCHANGED -> "Its surface is the same.";
            case CHANGED ->
                "Its surface changes, in the layers "
                        + world.layers().stream().map(DiffReport::code).collect(Collectors.joining(", "))
                        + (world.settings().isEmpty() ? ". Its parameters and its planet are the same." : ".");
        };
    }
}
