package dev.oikumene.artifact.chart;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.json.SchemaValidator;
import dev.oikumene.galaxy.check.Exemptions;
import dev.oikumene.galaxy.check.RouteRules;
import dev.oikumene.galaxy.check.SystemRules;
import dev.oikumene.galaxy.profile.Hazards;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Chart;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.system.ChartedSystems;
import dev.oikumene.system.physics.BodyRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads a galaxy back and proves it. Each round of checks relies on the one before, so it stops at the first that fails. */
public final class GalaxyCheck {
    private GalaxyCheck() {}

    public static VersionedChart check(StoredArtifact artifact) {
        artifact.requireKind(GalaxyWriter.KIND);
        String heading = "The galaxy in " + artifact.location() + " fails its check:";
        requireNone(heading, artifact.damage());

        SchemaValidator schemas = new SchemaValidator(GalaxyWriter::schema);
        Set<String> violations = Collections.synchronizedSet(new TreeSet<>());
        GalaxyReader reader =
                new GalaxyReader(artifact, (schema, json) -> violations.addAll(schemas.violations(schema, json)));
        VersionedChart galaxy;
        try {
            galaxy = reader.versioned();
        } catch (GalaxyException e) {
            violations.addAll(e.problems());
            throw new GalaxyException(heading, List.copyOf(violations), List.of(e));
        }
        requireNone(heading, List.copyOf(violations));

        Exemptions exempt = Exemptions.of(galaxy.config(), galaxy.chart(), galaxy.provenance());
        List<String> problems = new ArrayList<>(SystemRules.broken(galaxy.chart(), exempt));
        if (problems.isEmpty()) {
            problems.addAll(RouteRules.broken(galaxy.chart(), exempt));
        }
        problems.addAll(brokenBodies(galaxy));
        problems.addAll(brokenByStars(galaxy, exempt));
        problems.addAll(GalaxyReader.mismatches(galaxy));
        contradictions(
                JsonValue.parse(Json.compact(json -> MetadataJson.write(json, galaxy)), MetadataJson.FILE),
                reader.metadata().node(),
                problems);
        requireNone(heading, problems);
        return galaxy;
    }

    private static List<String> brokenBodies(VersionedChart galaxy) {
        Chart chart = galaxy.chart();
        if (chart.bodies().isEmpty() == galaxy.config().bodies().enabled()) {
            return List.of("the bodies layer must be present if and only if bodies.enabled is true");
        }
        return IntStream.range(0, chart.bodies().size())
                .boxed()
                .flatMap(index -> BodyRules.broken(
                                chart.systems().get(index), chart.bodies().get(index))
                        .stream()
                        .map(problem -> "system " + chart.systems().get(index).name() + ": " + problem))
                .toList();
    }

    /** The hazards, and the rule by which the Oikumene's stars are chosen. */
    private static List<String> brokenByStars(VersionedChart galaxy, Exemptions exempt) {
        ChartedSystems contents = new ChartedSystems(galaxy.config());
        List<String> problems = new ArrayList<>();
        for (StarSystem system : galaxy.chart().systems()) {
            Star star = galaxy.chart().bodiesOf(system).map(Bodies::star).orElseGet(() -> contents.star(system));
            if (!system.hazards().equals(Hazards.of(system, star))) {
                problems.add(
                        "system " + system.name() + " has hazards that do not follow from its profile and its star");
            }
            if (system.isOikumene()
                    && !exempt.isKept(system.position())
                    && galaxy.config().bodies().oikumeneSunlikeShare() > 0
                    && !star.equals(contents.star(system))) {
                problems.add(
                        "system " + system.name() + " has a star that bodies.oikumeneSunlikeShare does not give it");
            }
        }
        return problems;
    }

    /** Compares the fields that both have, since releases add fields. */
    private static void contradictions(JsonValue expected, JsonNode stored, List<String> problems) {
        for (String name : expected.names()) {
            JsonNode value = expected.node().path(name);
            if (value.isObject()) {
                contradictions(expected.get(name), stored.path(name), problems);
            } else if (stored.has(name) && !value.equals(stored.get(name))) {
                problems.add(expected.where() + "/" + name + " contradicts the rest of the galaxy");
            }
        }
    }

    private static void requireNone(String heading, List<String> problems) {
        if (!problems.isEmpty()) {
            throw new GalaxyException(heading, problems);
        }
    }
}
