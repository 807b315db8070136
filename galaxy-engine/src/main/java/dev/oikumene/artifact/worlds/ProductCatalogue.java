package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.continent.ContinentProduct;
import dev.oikumene.artifact.globe.GlobeProduct;
import dev.oikumene.artifact.globe.MeshProduct;
import dev.oikumene.artifact.life.LifeProduct;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.strategy.StrategyProduct;
import dev.oikumene.config.WorldConfig;
import java.util.List;
import java.util.function.Predicate;

/** Every product, and which of them a world asks for. */
final class ProductCatalogue {
    private record Entry(Product product, Predicate<WorldConfig> wanted) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(new GlobeProduct(), world -> world.globe() != null),
            new Entry(new MeshProduct(), world -> world.globe() != null),
            new Entry(new LifeProduct(), world -> world.globe() != null),
            new Entry(new StrategyProduct(), world -> world.strategyMap() != null),
            new Entry(new ContinentProduct(), world -> world.continent() != null));

    private ProductCatalogue() {}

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
