package dev.oikumene.galaxy.keep;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.KeepConfig;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.polity.OikumeneSurvey;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a kept release holds fixed. The parameters only add to it. */
public final class KeptSystems {
    public static final KeptSystems NONE = new KeptSystems(null, false, Map.of());

    private final @Nullable VersionedChart release;
    private final boolean whole;
    private final Map<Point, StarSystem> byPlace;

    private KeptSystems(@Nullable VersionedChart release, boolean whole, Map<Point, StarSystem> byPlace) {
        this.release = release;
        this.whole = whole;
        this.byPlace = byPlace;
    }

    public static KeptSystems of(VersionedChart release, GalaxyConfig config) {
        boolean whole = config.keep().only() == KeepConfig.Only.SYSTEMS;
        boolean sameBodies = release.config().bodies().equals(config.bodies())
                && release.config().seed().equals(config.seed())
                && release.config().stars().center().equals(config.stars().center())
                && release.config().stars().multiplier() == config.stars().multiplier();
        // Without the layer, bodies follow from the parameters each time, so those would change them.
        if (whole && !config.bodies().enabled() && !sameBodies) {
            throw new GalaxyException(
                    "bodies.enabled is false, but kept systems can only keep their stars and planets in that layer. Set it to true.");
        }
        return new KeptSystems(
                release,
                whole,
                release.chart().systems().stream().collect(Collectors.toMap(StarSystem::position, system -> system)));
    }

    /** The release, if its systems are kept and not only their names. */
    public Optional<VersionedChart> whole() {
        return whole ? Optional.ofNullable(release) : Optional.empty();
    }

    /** The system that stays in this place; null if none does. */
    public @Nullable StarSystem at(Point place) {
        return whole ? byPlace.get(place) : null;
    }

    /** The name of every system of the release. */
    public Map<Point, String> names() {
        Map<Point, String> names = new HashMap<>();
        byPlace.forEach((place, system) -> names.put(place, system.name()));
        return names;
    }

    public Set<Point> places() {
        return byPlace.keySet();
    }

    /** The kept stars, and those of the spiral that are no kept one's neighbours. */
    public PointSet join(PointSet spiral, double radius) {
        if (!whole) {
            return spiral;
        }
        PointSet kept = Places.of(byPlace.keySet());
        PointSet.Builder stars = new PointSet.Builder();
        byPlace.keySet().forEach(place -> stars.add(PointSet.pack(place.x(), place.y())));
        for (int star = 0; star < spiral.size(); star++) {
            if (kept.countWithin(spiral.x(star), spiral.y(star), radius) == 0) {
                stars.add(PointSet.pack(spiral.x(star), spiral.y(star)));
            }
        }
        return stars.build();
    }

    /** The kept Oikumene, with as many new stars as {@code oikumene.targetCount} has been raised by. */
    public Optional<Oikumene> oikumene(PointSet stars, GalaxyConfig config) {
        return whole().map(kept -> {
            BitSet members = new BitSet();
            BitSet fresh = new BitSet();
            int capital = 0;
            for (int star = 0; star < stars.size(); star++) {
                StarSystem system = at(Places.at(stars, star));
                fresh.set(star, system == null);
                members.set(star, system != null && system.isOikumene());
                capital = system != null && system.id().equals(kept.chart().capitalId()) ? star : capital;
            }
            int more =
                    config.oikumene().targetCount() - kept.config().oikumene().targetCount();
            OikumeneSurvey.extend(stars, members, fresh, more, SpiralGalaxy.centre(config.stars()), config.oikumene());
            return new Oikumene(capital, members, stars.select(members.stream().toArray()));
        });
    }
}
