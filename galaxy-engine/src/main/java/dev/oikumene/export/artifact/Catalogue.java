package dev.oikumene.export.artifact;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.export.continent.ContinentProduct;
import dev.oikumene.export.globe.GlobeProduct;
import dev.oikumene.export.globe.MeshProduct;
import dev.oikumene.export.life.LifeProduct;
import dev.oikumene.export.strategy.StrategyProduct;
import dev.oikumene.export.worlds.Product;
import java.util.List;
import java.util.function.Predicate;

/** Every product, and which of them a world asks for. */
final class Catalogue {
    private record Entry(Product product, Predicate<WorldConfig> wanted) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(new GlobeProduct(), world -> world.globe() != null),
            new Entry(new MeshProduct(), world -> world.globe() != null),
            new Entry(new LifeProduct(), world -> world.globe() != null),
            new Entry(new StrategyProduct(), world -> world.strategyMap() != null),
            new Entry(new ContinentProduct(), world -> world.continent() != null));

    private Catalogue() {}

    static List<Product> all() {
        return ENTRIES.stream().map(Entry::product).toList();
    }

    static List<Product> of(WorldConfig config) {
        return ENTRIES.stream()
                .filter(entry -> entry.wanted().test(config))
                .map(Entry::product)
                .toList();
    }
}
