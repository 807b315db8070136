package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.canon.AuthoredRoutes;
import dev.oikumene.galaxy.canon.AuthoredSystems;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.keep.KeptSystems;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.world.Placement;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Where canon enters {@link GalaxyPipeline}. Without any, each step hands on what it is given. */
final class CanonStage {
    private final KeptSystems kept;
    private final PointSet stars;
    private final Authorship.Substrate substrate;
    private final Authorship authorship;
    private final AuthoredSystems authored;
    private final PointSet extent;
    private final boolean absent;

    CanonStage(GalaxyConfig config, KeptSystems kept, PointSet stars) {
        this.kept = kept;
        this.stars = stars;
        absent = config.canon() == null;
        Census census = new Census(config);
        substrate = new Authorship.Substrate(
                stars,
                place -> {
                    StarSystem system = kept.at(place);
                    return system != null ? system.id() : census.id(place);
                },
                place -> kept.at(place) != null,
                kept.whole().map(release -> release.provenance().gone()).orElseGet(TreeMap::new));
        authorship = new Authorship(config, substrate);
        authored = new AuthoredSystems(config, authorship, stars);
        extent = authored.extent();
    }

    PointSet extent() {
        return extent;
    }

    PointSet members(Oikumene oikumene) {
        return absent ? oikumene.members() : authored.members(oikumene);
    }

    List<StarSystem> systems(List<StarSystem> rolled, Oikumene oikumene) {
        return absent ? rolled : authored.apply(rolled, founder(oikumene));
    }

    String capitalId(List<StarSystem> systems, Oikumene oikumene) {
        return absent
                ? systems.get(oikumene.capital()).id()
                : authored.capitalId(systems, Places.at(stars, oikumene.capital()));
    }

    /** The last step in which canon can be mistaken, so it throws all the mistakes together. */
    List<Route> routes(List<Route> generated, List<StarSystem> systems, CostMap map) {
        List<Route> routes = new AuthoredRoutes(authorship).apply(generated, systems, map);
        authorship.requireNoMistakes(systems);
        return routes;
    }

    Provenance provenance(Oikumene oikumene) {
        SortedMap<Point, String> removed = new TreeMap<>();
        authorship.entries().forEach((place, entry) -> {
            if (entry.remove() && stars.indexOf(place.x(), place.y()) >= 0) {
                removed.put(place, substrate.id().apply(place));
            }
        });
        SortedSet<Point> stayed = kept.places().stream()
                .filter(place -> stars.indexOf(place.x(), place.y()) >= 0)
                .collect(Collectors.toCollection(TreeSet::new));
        return new Provenance(
                founder(oikumene),
                stayed,
                removed,
                new TreeMap<>(substrate.gone()),
                kept.whole().flatMap(Placement::habitable).map(StarSystem::position));
    }

    private Point founder(Oikumene oikumene) {
        return kept.whole()
                .map(release -> release.provenance().founder())
                .orElseGet(() -> Places.at(stars, oikumene.capital()));
    }
}
