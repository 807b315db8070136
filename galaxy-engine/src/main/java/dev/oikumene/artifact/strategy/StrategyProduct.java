package dev.oikumene.artifact.strategy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.artifact.globe.GlobeProduct;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.view.world.StrategyPicture;
import dev.oikumene.world.World;
import dev.oikumene.world.strategy.Fairness;
import dev.oikumene.world.strategy.GlobeShore;
import dev.oikumene.world.strategy.StrategyMap;
import dev.oikumene.world.strategy.StrategyPipeline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tile map with fair starts, as JSON, SQL and a picture. */
public final class StrategyProduct implements Product {
    @Override
    public String name() {
        return "strategy";
    }

    @Override
    public Made write(World world, WorldFiles files, Progress progress) {
        StrategyPipeline.Result result = progress.stage(
                "starts",
                () -> StrategyPipeline.run(world),
                made -> summary(made.map().fairness()));
        StrategyMap map = result.map();
        Map<String, String> layers = map.layers();
        String hash = new Hashes(new TreeMap<>(layers)).contentHash();
        Parallel.run(List.of(
                () -> StrategyJson.write(result, files),
                () -> StrategySql.write(result, hash, files),
                () -> files.write("map.png", StrategyPicture.png(map, result.surface()))));
        files.write(StrategyJson.SCHEMA, resource(StrategyJson.SCHEMA).getBytes(UTF_8));
        return new Made(
                layers,
                Map.of("strategy", summary(map.fairness())),
                html(files, map),
                map.board().rules().onGlobe() ? StrategyPicture.pins(map, name()) : List.of());
    }

    @Override
    public Optional<ProductRows> rows(StoredWorld stored) {
        return StrategySql.read(stored);
    }

    @Override
    public Map<String, String> verify(StoredWorld stored, List<String> problems) {
        Optional<StrategyMap> map = StrategyJson.read(stored, problems);
        map.ifPresent(read -> Stream.concat(read.problems().stream(), againstGlobe(read, stored).stream())
                .forEach(problem -> problems.add("on the strategy map, " + problem)));
        return map.map(StrategyMap::layers).orElse(Map.of());
    }

    private static List<String> againstGlobe(StrategyMap map, StoredWorld stored) {
        return map.board().rules().onGlobe()
                ? GlobeProduct.beside(stored)
                        .map(globe -> GlobeShore.problems(map, globe.width(), globe::isSea))
                        .orElse(List.of())
                : List.of();
    }

    private static String summary(Fairness fairness) {
        return fairness.shares().size() + " viable starts; strategic resources differ by "
                + percent(fairness.strategicSpread()) + ", distances to rivals vary by "
                + percent(fairness.rivalVariation()) + " and land by " + percent(fairness.landVariation());
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static String html(WorldFiles files, StrategyMap map) {
        Fairness fairness = map.fairness();
        String rows = fairness.shares().stream()
                .map(share -> Html.row(
                        share.start().player(),
                        map.board().x(share.start().city()) + ", "
                                + map.board().y(share.start().city()),
                        Numbers.text(share.start().score(), 2),
                        Numbers.text(share.nearestRival(), 1),
                        share.land(),
                        share.footprint().basicTiles(),
                        share.footprint().strategicTiles(),
                        share.openRegions(),
                        Math.round(share.walkableLand())))
                .collect(Collectors.joining());
        return Html.fill(
                resource("strategy.html"),
                Map.of(
                        "folder",
                        Html.escape(files.path("")),
                        "side",
                        Integer.toString(map.board().side()),
                        "summary",
                        summary(fairness),
                        "board",
                        Numbers.text(100 * StrategyPicture.boardShare(map.board()), 3),
                        "rows",
                        rows));
    }

    private static String resource(String name) {
        return Resources.text(StrategyProduct.class, name);
    }
}
