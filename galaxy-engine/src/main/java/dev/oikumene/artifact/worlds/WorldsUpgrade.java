package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.ProductUpgrade;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.ValueChanges;
import dev.oikumene.model.Hashes;
import dev.oikumene.store.OutputFiles;
import dev.oikumene.view.diff.WorldChange;
import dev.oikumene.view.diff.WorldsReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The SQL that leads a database from one release of the worlds to another. The checks of all products come before the
 * galaxy's files and the changes after them, so that a refusal finds everything as it was.
 */
public final class WorldsUpgrade {
    private static final int CHECK_FILE_BYTES = 5_000_000;

    private final OutputFiles files;
    private final ReleasedWorlds before;
    private final ReleasedWorlds after;
    private final int galaxyFiles;
    private final String prefix;
    private final List<String> checks = new ArrayList<>();
    private final List<String> unchangedChecks = new ArrayList<>();
    private SqlScript.Footprint footprint = new SqlScript.Footprint(0, 0, 0);

    /** The report, and the hashes of the current worlds. */
    public record Written(WorldsReport report, Hashes hashes) {}

    private WorldsUpgrade(OutputFiles files, ReleasedWorlds before, ReleasedWorlds after, int galaxyFiles) {
        this.files = files;
        this.before = before;
        this.after = after;
        this.galaxyFiles = galaxyFiles;
        this.prefix = after.tablePrefix().or(before::tablePrefix).orElse("");
    }

    /** Each path is a worlds artifact, or null for a release without one. */
    public static Written write(OutputFiles files, @Nullable Path baseline, @Nullable Path current, int galaxyFiles) {
        try (ReleasedWorlds before = new ReleasedWorlds(baseline);
                ReleasedWorlds after = new ReleasedWorlds(current)) {
            WorldsUpgrade upgrade = new WorldsUpgrade(files, before, after, galaxyFiles);
            SortedSet<String> ids = new TreeSet<>(before.ids());
            ids.addAll(after.ids());
            List<WorldChange> changes = ids.stream().map(upgrade::world).toList();
            upgrade.writeChecks();
            return new Written(
                    new WorldsReport(baseline != null, changes, upgrade.footprint), new Hashes(after.layers()));
        }
    }

    private WorldChange world(String id) {
        List<WorldChange.Rows> rows = new ArrayList<>();
        ProductCatalogue.all().forEach(product -> rows.addAll(product(id, product)));
        boolean added = !before.ids().contains(id);
        if (added || !after.ids().contains(id)) {
            return new WorldChange(
                    id, added ? WorldChange.Fate.ADDED : WorldChange.Fate.REMOVED, List.of(), List.of(), rows);
        }
        List<String> layers = List.copyOf(ValueChanges.names(before.layers(id), after.layers(id)));
        return new WorldChange(
                id,
                layers.isEmpty() ? WorldChange.Fate.UNCHANGED : WorldChange.Fate.CHANGED,
                layers,
                ValueChanges.between(before.settings(id, after), after.settings(id, before)),
                rows);
    }

    private List<WorldChange.Rows> product(String id, Product product) {
        Optional<ProductUpgrade.Content> old = before.content(id, product);
        Optional<ProductUpgrade.Content> now = after.content(id, product);
        if (old.isEmpty() && now.isEmpty()) {
            return List.of();
        }
        ProductUpgrade.Content from = old.orElseGet(() -> now.orElseThrow().absent());
        ProductUpgrade.Content to = now.orElseGet(from::absent);
        boolean whole = after.hasSql(id, product) && !before.hasSql(id, product);
        ProductUpgrade upgrade = new ProductUpgrade(prefix, id, product.name(), from, to, whole);
        if (from.hash().equals(to.hash()) && !whole) {
            unchangedChecks.add(upgrade.requireBaseline());
            return List.of();
        }
        Map<String, String> texts = new TreeMap<>();
        upgrade.writeChecks(texts::put);
        checks.addAll(texts.values());
        texts.clear();
        int number = galaxyFiles + footprint.files();
        footprint = footprint.plus(upgrade.write(texts::put));
        for (String sql : texts.values()) {
            write(digits(++number) + "_worlds_" + id + "_" + product.name(), sql);
        }
        return upgrade.counts();
    }

    private void writeChecks() {
        if (checks.isEmpty() && galaxyFiles > 0) {
            return;
        }
        // Beside a galaxy, a database may well hold no worlds. Then only those that are new reach it.
        StringBuilder file = new StringBuilder(before.tablePrefix()
                .filter(old -> galaxyFiles == 0 || !old.equalsIgnoreCase(prefix))
                .map(old -> ProductUpgrade.requireWorlds(old, prefix))
                .orElse(""));
        checks.addAll(unchangedChecks);
        if (checks.isEmpty()) {
            // A loop over the files must find one.
            checks.add("SELECT 1 WHERE 0;\n");
        }
        int count = 0;
        for (int at = 0; at < checks.size(); at++) {
            file.append(checks.get(at));
            if (at + 1 == checks.size() || file.length() + checks.get(at + 1).length() > CHECK_FILE_BYTES) {
                write("0000_worlds_check_" + digits(++count), file.toString());
                file.setLength(0);
            }
        }
        footprint = footprint.plus(new SqlScript.Footprint(count, 0, 0));
    }

    /** Wrangler remembers migrations by name, so the name must tell one content from another. */
    private void write(String name, String sql) {
        files.write("sql/" + name + "_" + new Digest().add(sql).hex().substring(0, 12) + ".sql", sql);
    }

    private static String digits(int number) {
        return Integer.toString(10_000 + number).substring(1);
    }
}
