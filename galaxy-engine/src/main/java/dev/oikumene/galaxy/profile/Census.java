package dev.oikumene.galaxy.profile;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.UUID;

/** Gives every system its id, class and profile. All three derive from the seed and the system's coordinates. */
public final class Census {
    private Census() {}

    public static List<StarSystem> take(
            PointSet stars,
            Oikumene oikumene,
            List<StarSystem.Density> densities,
            List<String> names,
            ProfileConfig config,
            Seed seed) {
        Seed ids = seed.derive("id");
        Seed classes = seed.derive("class");
        Seed dice = seed.derive("dice");
        return Parallel.map(stars.size(), star -> {
            int x = stars.x(star);
            int y = stars.y(star);
            Classification classification = oikumene.membership().get(star)
                    ? Classification.OIKUMENE
                    : beyond(classes.at(x, y).dice().between(1, 100), config);
            StarSystem.Density density = densities.get(star);
            ProfileDice rolls = new ProfileDice(dice.at(x, y).dice(), classification, config);
            StarSystem.Attributes attributes = rolls.attributes(density.environmentPenalty());
            StarSystem.Planetary planetary = rolls.planetary(attributes);
            StarSystem.Civilization civilization = rolls.civilization(attributes);
            return new StarSystem(
                    uuid(ids.at(x, y)),
                    names.get(star),
                    x,
                    y,
                    classification,
                    density,
                    attributes,
                    planetary,
                    civilization,
                    TradeCodes.of(attributes, planetary, civilization),
                    Economy.of(attributes, civilization));
        });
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
