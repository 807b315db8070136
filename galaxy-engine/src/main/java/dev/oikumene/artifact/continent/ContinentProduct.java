package dev.oikumene.artifact.continent;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.json.SchemaValidator;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.view.continent.LayerPreviews;
import dev.oikumene.view.continent.MapPage;
import dev.oikumene.view.world.ContinentMark;
import dev.oikumene.world.World;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.continent.land.LandPipeline;
import dev.oikumene.world.continent.land.LandRules;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.people.PeoplePipeline;
import dev.oikumene.world.continent.people.PeopleRules;
import dev.oikumene.world.continent.people.SettlementRules;
import dev.oikumene.world.continent.tiles.Channels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A continent: its stages in order, each validated, and then its files. */
public final class ContinentProduct implements Product {
    private static final String SCHEMA = "world.schema.json";
    private static final long BASE_BYTES = 128L << 20;
    private static final int BYTES_PER_CELL = 170;
    private static final long BYTES_PER_LOCATION = 28 << 10;

    private record Draft(WorldJson json, Channels channels) {}

    private record Delivery(Continent continent, Channels channels, SortedMap<String, String> layers) {}

    @Override
    public String name() {
        return "continent";
    }

    @Override
    public Made write(World world, WorldFiles files, Progress progress) {
        ContinentPlan plan = ContinentPlan.of(world);
        requireHeap(plan.size(), plan.locations());
        Delivery delivery = readBack(draft(world, progress), world, files);
        Continent continent = delivery.continent();
        Channels channels = delivery.channels();
        SortedMap<String, String> layers = delivery.layers();
        String hash = new Hashes(layers).contentHash();
        Map<String, List<String>> problems = progress.stage(
                "validation",
                () -> problems(continent, world.config(), world.profile()),
                all -> all.size() + " stages");
        problems.put("borders", DeliveryRules.borders(channels.get("province"), channels.get("borderDistance")));
        passed(problems);

        files.write(SCHEMA, resource(SCHEMA).getBytes(UTF_8));
        Parallel.run(List.of(
                () -> files.write("map.html", MapPage.bytes(MapData.json(continent))),
                () -> Rasters.write(channels, files)));
        List<TileWriter.Written> tiles = TileWriter.write(continent, channels, files, progress);
        StreamingBudgets readiness = new StreamingBudgets(plan, channels, tiles);
        files.write("readiness.json", readiness.json());
        problems.put("tiles", DeliveryRules.tiles(continent, tiles));
        problems.put("meshes", DeliveryRules.meshes(tiles));
        problems.put("readiness", readiness.problems());
        List<String> previews = progress.stage(
                "previews",
                () -> LayerPreviews.write(channels, plan, files::write),
                names -> names.size() + " pictures");
        progress.stage("sql", () -> ContinentSql.write(continent, hash, files), SqlScript.Footprint::describe);
        return new Made(
                layers, passed(problems), html(continent, previews, files), ContinentMark.of(continent.land(), name()));
    }

    // These two are methods of their own so that the heap is rid of their locals when they return.
    private static Draft draft(World world, Progress progress) {
        Continent made = PeoplePipeline.settle(LandPipeline.shape(world, progress), world, progress);
        Channels channels = progress.stage(
                "borders", () -> Channels.of(made), all -> all.all().size() + " channels");
        return new Draft(new WorldJson(made), channels);
    }

    /** Writes {@code world.json}. What is validated and delivered is what the files hold, rounding included. */
    private static Delivery readBack(Draft draft, World world, WorldFiles files) {
        JsonValue stored = JsonValue.read(draft.json().open(""), WorldJson.FILE);
        SortedMap<String, String> layers = ContinentHashes.layers(stored, draft.channels());
        String hash = new Hashes(layers).contentHash();
        files.stream(WorldJson.FILE, out -> draft.json().open(hash).transferTo(out));
        Continent continent = new ContinentReader(stored, draft.channels())
                .read(world.conditions(), world.config().rules());
        return new Delivery(continent, draft.channels(), layers);
    }

    @Override
    public Optional<ProductRows> rows(StoredWorld stored) {
        return Optional.of(ContinentSql.read(stored));
    }

    @Override
    public Map<String, String> verify(StoredWorld stored, List<String> problems) {
        JsonValue world = stored.json(WorldJson.FILE);
        world.requireFormat(WorldJson.FORMAT_VERSION);
        List<String> violations = new SchemaValidator(ContinentProduct::resource).violations(SCHEMA, world);
        if (!violations.isEmpty()) {
            problems.addAll(violations);
            return Map.of();
        }
        requireHeap(world.integer("rasterSize"), world.node().path("locations").size());
        Channels channels = Rasters.read(stored, world);
        Continent continent = new ContinentReader(world, channels)
                .read(stored.conditions(), stored.config().rules());
        PlaceCheck.problems(stored, continent.land()).forEach(problem -> problems.add("continent, place: " + problem));
        problems(continent, stored.config(), stored.profile())
                .forEach((stage, found) ->
                        found.forEach(problem -> problems.add("continent, " + stage + ": " + problem)));
        SortedMap<String, String> layers = ContinentHashes.layers(world, channels);
        if (!new Hashes(layers).contentHash().equals(world.text("contentHash"))) {
            problems.add(stored.path(WorldJson.FILE) + " does not have the contentHash of its data");
        }
        return layers;
    }

    private static Map<String, List<String>> problems(Continent continent, WorldConfig config, WorldProfile profile) {
        Map<String, List<String>> problems = new LinkedHashMap<>();
        Parallel.map(2, half -> half == 0 ? LandRules.check(continent.land()) : PeopleRules.check(continent))
                .forEach(problems::putAll);
        if (config.rules().settlementFromProfile()) {
            problems.put("settlement", SettlementRules.check(continent, profile));
        }
        return problems;
    }

    /** Each stage's result for the manifest; a stage that failed fails the build. */
    private static Map<String, String> passed(Map<String, List<String>> problems) {
        List<String> all = problems.entrySet().stream()
                .flatMap(stage -> stage.getValue().stream().map(problem -> stage.getKey() + ": " + problem))
                .toList();
        if (!all.isEmpty()) {
            throw new GalaxyException(
                    "The continent fails its validation. Give the world another seed, and please report this:", all);
        }
        return problems.keySet().stream().collect(Collectors.toMap(stage -> "continent/" + stage, stage -> "passed"));
    }

    private static void requireHeap(int size, int locations) {
        Limits.checkHeap(
                BASE_BYTES + (long) BYTES_PER_CELL * size * size + BYTES_PER_LOCATION * locations,
                "A continent of " + size + " cells a side",
                "Choose a smaller continent.preset or continent.rasterSize.");
    }

    private static String html(Continent continent, List<String> previews, WorldFiles files) {
        Politics politics = continent.politics();

        String about = Numbers.grouped(Math.round(continent.plan().extentKm())) + " km across. "
                + people(politics.inhabitants())
                + politics.realms().size() + "; provinces: "
                + Numbers.grouped(politics.provinces().size()) + "; locations: "
                + Numbers.grouped(politics.locations().size()) + "; roads: "
                + Numbers.grouped(continent.roads().size()) + "; lakes: "
                + continent.land().waters().lakes().size() + ".";
        String preview = resource("preview.html");
        String figures = previews.stream()
                .map(name -> Html.fill(preview, Map.of("file", files.path("previews/" + name + ".png"), "name", name)))
                .collect(Collectors.joining());
        return Html.fill(
                resource("continent.html"), Map.of("about", about, "folder", files.path(""), "previews", figures));
    }

    /** Leads up to the number of realms. */
    private static String people(@Nullable Inhabitants inhabitants) {
        if (inhabitants == null) {
            return "Realms: ";
        }
        return inhabitants.population() == 0
                ? "Nobody lives here. Survey regions: "
                : "People: " + Numbers.grouped(inhabitants.population()) + "; settlements: "
                        + Numbers.grouped(inhabitants.towns()) + "; realms: ";
    }

    private static String resource(String name) {
        return Resources.text(ContinentProduct.class, name);
    }
}
