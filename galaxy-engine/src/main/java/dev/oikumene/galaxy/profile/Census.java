package dev.oikumene.galaxy.profile;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.ProfileConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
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

    public String id(Point at) {
        return uuid(ids.at(at.x(), at.y()));
    }

    /** The class of a system that is not of the Oikumene. */
    public Classification beyond(Point at) {
        return beyond(classes.at(at.x(), at.y()).dice().between(1, 100), config);
    }

    /** {@code founder} is whether the Oikumene grew from it. */
    public StarSystem roll(
            Point at, String name, Classification classification, boolean founder, StarSystem.Density density) {
        return system(
                id(at),
                at,
                name,
                classification,
                density,
                new ProfileDice(diceAt(at), ProfileDice.Referee.NONE, classification, founder, config));
    }

    /**
     * A system with authored values in place of its rolls. Any other digit changes only where those alter its roll, so one
     * that was kept from other rules stays too.
     */
    public StarSystem rollAgain(StarSystem base, boolean founder, CanonEntry entry) {
        RecordedDice shown = diceAt(base.position());
        // First what the dice give with the digits as they are, to tell which rolls the entry alters.
        Map<SystemField, Integer> before = new EnumMap<>(SystemField.class);
        again(
                base,
                base.classification(),
                new ProfileDice(
                        shown,
                        (field, rolled) -> {
                            before.put(field, rolled);
                            return (Integer) field.of(base);
                        },
                        base.classification(),
                        founder,
                        config));

        Classification classification = entry.classification(base.classification());
        boolean[] emptied = {false};
        return again(
                base,
                classification,
                new ProfileDice(
                        shown,
                        (field, rolled) -> {
                            boolean same = !emptied[0] && Objects.equals(before.get(field), rolled);
                            int digit = (Integer) entry.values().getOrDefault(field, same ? field.of(base) : rolled);
                            emptied[0] |= field == SystemField.POPULATION
                                    && digit == 0
                                    && base.civilization().population() > 0;
                            return digit;
                        },
                        classification,
                        founder,
                        config));
    }

    private RecordedDice diceAt(Point at) {
        return new RecordedDice(dice.at(at.x(), at.y()).dice());
    }

    private static StarSystem again(StarSystem base, Classification classification, ProfileDice rolls) {
        return system(base.id(), base.position(), base.name(), classification, base.density(), rolls);
    }

    private static StarSystem system(
            String id,
            Point at,
            String name,
            Classification classification,
            StarSystem.Density density,
            ProfileDice rolls) {
        StarSystem.Attributes attributes = rolls.attributes(density.environmentPenalty());
        StarSystem.Planetary planetary = rolls.planetary(attributes);
        StarSystem.Civilization civilization = rolls.civilization(attributes, planetary);
        return new StarSystem(
                id,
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
