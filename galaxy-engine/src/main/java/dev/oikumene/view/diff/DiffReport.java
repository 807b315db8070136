package dev.oikumene.view.diff;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.Delta;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.ValueChanges;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.system.frontier.ChartedSpace;
import dev.oikumene.system.frontier.FrontierGalaxy;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A comparison as Markdown that is short enough for a pull request, however much changed. */
public final class DiffReport {
    public static final String FILE = "report.md";
    public static final String PICTURE = "changes.png";

    private static final int EXAMPLES = 8;
    private static final int MOST_DECISIONS = 40;
    private static final int FIELDS_SHOWN = 4;

    private final Comparison comparison;
    private final StringBuilder text = new StringBuilder();

    private DiffReport(Comparison comparison) {
        this.comparison = comparison;
    }

    public static String markdown(Comparison comparison, SqlScript.Footprint upgrade) {
        DiffReport report = new DiffReport(comparison);
        report.line("# Galaxy " + code(comparison.before().release().version()) + " to "
                + code(comparison.after().release().version()));
        report.paragraph(summary(comparison) + ".");
        report.list(
                "Parameters",
                ValueChanges.between(
                        comparison.before().config().values(),
                        comparison.after().config().values()),
                Integer.MAX_VALUE,
                DiffReport::code);
        report.list(
                "Canon",
                ValueChanges.between(
                        ParsedCanon.of(comparison.before().config().canon()).decisions(),
                        ParsedCanon.of(comparison.after().config().canon()).decisions()),
                MOST_DECISIONS,
                DiffReport::code);
        if (!comparison.sameContent()) {
            report.counts();
            report.systems();
            report.costMap();
            report.frontier();
            report.paragraph("![Where the galaxy changed](" + PICTURE + ")");
        }
        report.paragraph("## Upgrade");
        report.paragraph("`sql/` leads from content hash `"
                + comparison.before().hashes().contentHash() + "` to `"
                + comparison.after().hashes().contentHash() + "`: " + upgrade.describe() + ".");
        return report.text.toString();
    }

    public static String summary(Comparison comparison) {
        if (comparison.sameContent()) {
            return "The content is the same";
        }
        Delta<Route> routes = comparison.routes();
        return "Systems: " + grouped(comparison.systems().added().size()) + " added, "
                + grouped(comparison.systems().removed().size())
                + " removed, " + grouped(comparison.renamed().size()) + " renamed, "
                + grouped(comparison.altered().size())
                + " changed. Routes: " + grouped(routes.added().size()) + " added, "
                + grouped(routes.removed().size()) + " removed, "
                + grouped(routes.changed().size()) + " changed. Systems whose bodies differ: "
                + grouped(comparison.bodies().written().size()
                        + comparison.bodies().removed().size()) + ". The cost map "
                + (comparison.sameCostMap() ? "is the same" : "changed");
    }

    private void counts() {
        Chart before = comparison.before().chart();
        paragraph("## Counts");
        paragraph("| | Before | After | Added | Removed | Changed |\n|---|--:|--:|--:|--:|--:|");
        count("Systems", before.systems().size(), comparison.systems());
        count("Routes", before.routes().size(), comparison.routes());
        count("Trade partners", before.tradePartners().size(), comparison.trade());
        count("Systems' stars and planets", before.bodies().size(), comparison.bodies());
    }

    private void count(String name, int before, Delta<?> delta) {
        int added = delta.added().size();
        int removed = delta.removed().size();
        line(IntStream.of(
                        before,
                        before + added - removed,
                        added,
                        removed,
                        delta.changed().size())
                .mapToObj(Numbers::grouped)
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }

    private void systems() {
        Comparator<StarSystem> notable =
                Comparator.comparingInt(system -> -system.civilization().population());
        Comparator<Delta.Change<StarSystem>> notableChange = Comparator.comparing(Delta.Change::after, notable);
        list("Systems added", sorted(comparison.systems().added(), notable), EXAMPLES, DiffReport::system);
        list(
                "Systems removed, to be marked retired",
                sorted(comparison.systems().removed(), notable),
                EXAMPLES,
                DiffReport::system);
        list(
                "Systems renamed",
                sorted(comparison.renamed(), notableChange),
                EXAMPLES,
                change -> code(change.before().name()) + " is now " + system(change.after()));
        list("Systems changed", sorted(comparison.altered(), notableChange), EXAMPLES, change -> {
            List<String> fields = Comparison.changedFields(change);
            return system(change.after()) + ": "
                    + fields.stream().limit(FIELDS_SHOWN).map(DiffReport::code).collect(Collectors.joining(", "))
                    + (fields.size() > FIELDS_SHOWN ? " and " + (fields.size() - FIELDS_SHOWN) + " more" : "");
        });
    }

    private void costMap() {
        if (comparison.sameCostMap()) {
            return;
        }
        Bounds old = comparison.before().chart().costMap().bounds();
        Bounds now = comparison.after().chart().costMap().bounds();
        long changed = 0;
        for (int y = now.originY(); y < now.originY() + now.height(); y++) {
            for (int x = now.originX(); x < now.originX() + now.width(); x++) {
                changed += comparison.costChanged(x, y) ? 1 : 0;
            }
        }
        paragraph("## Cost map");
        paragraph(grouped(changed) + " of " + grouped(now.cells()) + " cells cost something else."
                + (old.equals(now) ? "" : " The map was " + extent(old) + " and is now " + extent(now) + ".")
                + " Players' routes are kept, and their `costmap_hash` will mark them as outdated.");
    }

    private void frontier() {
        VersionedChart before = comparison.before();
        ChartFrame now = comparison.after().frame();
        if (now.equals(before.frame())) {
            return;
        }
        long covered = ChartedSpace.systemsUnder(now, new FrontierGalaxy(before.config(), before.frame(), 0));
        paragraph("## Frontier");
        paragraph("The chart reached " + Numbers.text(before.frame().radius(), 0) + " from its centre, and now reaches "
                + Numbers.text(now.radius(), 0) + ". That covers " + grouped(covered)
                + " frontier systems, where players may have been."
                + (now.equals(before.frame().reaching(now.radius()))
                        ? ""
                        : " The frontier's arms start from the chart's, so its other systems move too."));
    }

    private static String extent(Bounds bounds) {
        return bounds.width() + " x " + bounds.height() + " from " + new Point(bounds.originX(), bounds.originY());
    }

    private <T> void list(String heading, List<T> items, int most, Function<T, String> describe) {
        if (!items.isEmpty()) {
            paragraph("## " + heading + "\n");
            items.stream().limit(most).forEach(item -> line("- " + describe.apply(item)));
            if (items.size() > most) {
                line("- and " + grouped(items.size() - most) + " more");
            }
        }
    }

    private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
        return items.stream().sorted(order).toList();
    }

    private static String system(StarSystem system) {
        return code(system.name()) + " at " + system.position();
    }

    /** Users' text as a code span, on one line and fenced by more backticks than it holds. */
    static String code(String raw) {
        String flat = raw.replace("\r", "\\r").replace("\n", "\\n");
        String fence = "`";
        while (flat.contains(fence)) {
            fence += "`";
        }
        return fence.length() == 1 ? fence + flat + fence : fence + " " + flat + " " + fence;
    }

    private void paragraph(String paragraph) {
        line("\n" + paragraph);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
