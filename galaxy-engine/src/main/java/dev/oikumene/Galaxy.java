package dev.oikumene;

import dev.oikumene.artifact.chart.GalaxyCheck;
import dev.oikumene.artifact.chart.GalaxyReader;
import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.Gazetteer;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.keep.KeptSystems;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Chart;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.StationLayout;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.system.ChartedSystems;
import dev.oikumene.view.text.BodiesSheet;
import dev.oikumene.view.text.CanonSheet;
import dev.oikumene.view.text.StationPlan;
import dev.oikumene.view.text.SystemSheet;
import dev.oikumene.view.text.TextSheet;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A charted galaxy. Immutable, and safe for many threads. */
public final class Galaxy {
    private final VersionedChart content;
    private final GalaxyConfig config;
    private final Chart chart;
    private final Optional<Release> release;
    private final Lazy<Map<String, StarSystem>> byId;
    private final Lazy<Pathfinder> pathfinder;
    private final Lazy<Authorship> authorship;

    private Galaxy(VersionedChart content, Optional<Release> release) {
        this.content = content;
        this.release = release;
        config = content.config();
        chart = content.chart();
        byId = new Lazy<>(() -> chart.systems().stream().collect(Collectors.toMap(StarSystem::id, system -> system)));
        pathfinder = new Lazy<>(() -> new Pathfinder(chart.costMap()));
        authorship = new Lazy<>(() -> Authorship.of(config, chart, content.provenance()));
    }

    /**
     * Generates the galaxy that a configuration describes. Here {@code keep.release} is the path of a zip or folder.
     *
     * @throws GalaxyException if the parameters cannot give one, or give one past the limits, or the canon has mistakes
     */
    public static Galaxy generate(GalaxyConfig config) {
        return generate(config, Progress.SILENT);
    }

    public static Galaxy generate(GalaxyConfig config, Progress progress) {
        String kept = config.keep().release();
        if (kept == null) {
            return generate(config, null, new StageMemory(), progress);
        }
        try {
            return generate(config, read(Path.of(kept)), progress);
        } catch (InvalidPathException e) {
            throw new GalaxyException("keep.release: \"" + kept + "\" is not a valid path here: " + e.getReason(), e);
        }
    }

    /** The same, where the caller has found the release that {@code keep.release} names. */
    public static Galaxy generate(GalaxyConfig config, Galaxy kept, Progress progress) {
        return generate(config, kept, new StageMemory(), progress);
    }

    static Galaxy generate(GalaxyConfig config, @Nullable Galaxy kept, StageMemory memory, Progress progress) {
        if (kept == null) {
            return run(config.toBuilder().build(), KeptSystems.NONE, memory, progress);
        }
        String found = kept.hashes().contentHash();
        String pinned = config.keep().contentHash();
        if (pinned != null && !pinned.equalsIgnoreCase(found)) {
            throw new GalaxyException("keep.release " + config.keep().release() + " has the content hash " + found
                    + ", but keep.contentHash pins " + pinned + ".");
        }
        GalaxyConfig recorded = config.with("keep.contentHash", found);
        return run(recorded, KeptSystems.of(kept.content, recorded), memory, progress);
    }

    private static Galaxy run(GalaxyConfig config, KeptSystems kept, StageMemory memory, Progress progress) {
        return new Galaxy(GalaxyPipeline.run(config, kept, memory, progress), Optional.empty());
    }

    /** The hashes that a galaxy's folder or zip claims to have. This is quick, since it proves nothing. */
    public static Hashes hashesOf(Path folderOrZip) {
        try (StoredArtifact artifact = StoredArtifact.open(folderOrZip)) {
            artifact.requireKind(GalaxyWriter.KIND);
            return artifact.manifest().hashes();
        }
    }

    /**
     * Reads a galaxy from its folder, its zip, or a jar that holds it.
     *
     * @throws dev.oikumene.model.GalaxyException if it is damaged, or of a newer format
     */
    public static Galaxy read(Path folderOrZip) {
        return read(folderOrZip, GalaxyReader::read);
    }

    /**
     * Reads a galaxy and proves it: the manifest, the schemas, uniqueness, class biases, route costs and connectivity.
     *
     * @throws dev.oikumene.model.GalaxyException that lists what does not hold
     */
    public static Galaxy check(Path folderOrZip) {
        return read(folderOrZip, GalaxyCheck::check);
    }

    private static Galaxy read(Path folderOrZip, Function<StoredArtifact, VersionedChart> reader) {
        try (StoredArtifact artifact = StoredArtifact.open(folderOrZip)) {
            VersionedChart galaxy = reader.apply(artifact);
            return new Galaxy(galaxy, Optional.of(galaxy.release()));
        }
    }

    public GalaxyConfig config() {
        return config;
    }

    /** The systems, the cost map, the routes and the trade. */
    public Chart chart() {
        return chart;
    }

    public Hashes hashes() {
        return content.hashes();
    }

    /** The version and time that it was stored with; empty for a galaxy that has only just been generated. */
    public Optional<Release> release() {
        return release;
    }

    /** The space around this chart. */
    public Frontier frontier() {
        return Frontier.around(config, content.frame());
    }

    /** All systems, in coordinate order. */
    public List<StarSystem> systems() {
        return chart.systems();
    }

    public Optional<StarSystem> system(String id) {
        return Optional.ofNullable(byId.get().get(id));
    }

    public StarSystem capital() {
        return lookUp("capital");
    }

    /**
     * The system that a person means by a name, an id, "x,y" or "capital".
     *
     * @throws dev.oikumene.model.GalaxyException that suggests near names, if there is none
     */
    public StarSystem lookUp(String query) {
        return Gazetteer.find(chart, query);
    }

    /** A system in words, over several lines. The wording may change between releases. */
    public String describe(StarSystem system) {
        TextSheet sheet = SystemSheet.of(system, chart, id -> system(id).orElseThrow());
        bodies(system).ifPresent(bodies -> BodiesSheet.add(sheet, bodies));
        station(system).ifPresent(layout -> sheet.rows("Station", StationPlan.lines(layout)));
        CanonSheet.add(sheet, system, authorship.get().entries().get(system.position()), content);
        return sheet.toString();
    }

    /** A system's stars, planets and asteroid fields; empty if {@code bodies.enabled} is off. */
    public Optional<Bodies> bodies(StarSystem system) {
        return chart.bodiesOf(system);
    }

    /** The layout of a system's station, if it has one. It is computed on each call, never stored. */
    public Optional<StationLayout> station(StarSystem system) {
        return bodies(system).filter(Bodies::station).map(bodies -> new ChartedSystems(config).station(system));
    }

    /** The notable asteroids of one of a system's fields, by its index. They are computed on each call, never stored. */
    public List<Asteroid> asteroids(StarSystem system, int field) {
        List<Bodies.Band> fields = bodies(system).map(Bodies::asteroidFields).orElse(List.of());
        return new ChartedSystems(config).asteroids(system, field, fields.get(field));
    }

    /**
     * The cheapest passage between any two cells of the cost map, by A*.
     *
     * @throws dev.oikumene.model.GalaxyException if a point lies outside the map
     */
    public Passage findRoute(Point from, Point to) {
        return pathfinder.get().between(from, to);
    }

    VersionedChart content() {
        return content;
    }

    VersionedChart versioned(Release label) {
        return content.as(label);
    }
}
