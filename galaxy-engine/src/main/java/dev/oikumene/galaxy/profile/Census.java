package dev.oikumene.galaxy.profile;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.ProfileConfig;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.UUID;

/** Gives every system its id, class and profile. All three derive from the seed and the system's coordinates. */
public final class Census {
    private final ProfileConfig config;
    private final Seed ids;
    private final Seed classes;
    private final Seed dice;

    public Census(GalaxyConfig galaxy) {
        Seed seed = Seed.of(galaxy.seed()).derive("profiles");
        config = galaxy.profile();
        ids = seed.derive("id");
        classes = seed.derive("class");
        dice = seed.derive("dice");
    }

    public List<StarSystem> take(
            PointSet stars, Oikumene oikumene, List<StarSystem.Density> densities, List<String> names) {
        return Parallel.map(stars.size(), star -> {
            Point at = new Point(stars.x(star), stars.y(star));
            Classification classification = oikumene.membership().get(star) ? Classification.OIKUMENE : beyond(at);
            return roll(at, names.get(star), classification, star == oikumene.capital(), densities.get(star));
        });
    }

    /** {@code founder} is whether the Oikumene grew from it. */
    public StarSystem roll(
            Point at, String name, Classification classification, boolean founder, StarSystem.Density density) {
        ProfileDice rolls = new ProfileDice(dice.at(at.x(), at.y()).dice(), classification, founder, config);
        StarSystem.Attributes attributes = rolls.attributes(density.environmentPenalty());
        StarSystem.Planetary planetary = rolls.planetary(attributes);
        StarSystem.Civilization civilization = rolls.civilization(attributes, planetary);
        return new StarSystem(
                uuid(ids.at(at.x(), at.y())),
                name,
                at.x(),
                at.y(),
                classification,
                density,
                attributes,
                planetary,
                civilization,
                TradeCodes.of(attributes, planetary, civilization),
                Economy.of(attributes, civilization));
    }

    private Classification beyond(Point at) {
        return beyond(classes.at(at.x(), at.y()).dice().between(1, 100), config);
    }

    static Classification beyond(int percentile, ProfileConfig config) {
        if (percentile > 100 - config.hiddenEnclavePercent()) {
            return Classification.HIDDEN_ENCLAVE;
        }
        boolean colony = percentile > 100 - config.hiddenEnclavePercent() - config.lostColonyPercent();
        return colony ? Classification.LOST_COLONY : Classification.UNINHABITED;
    }

    /** 122 hashed bits, with the version and variant bits of a random UUID. */
    private static String uuid(Seed seed) {
        long high = (seed.derive(0).value() & ~0xF000L) | 0x4000L;
        long low = (seed.derive(1).value() >>> 2) | Long.MIN_VALUE;
        return new UUID(high, low).toString();
    }
}
