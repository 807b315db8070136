package dev.oikumene.galaxy.profile;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;

/** What settlers make of an empty world. The dice follow the site alone, so no upgrade or parameter rolls a colony again. */
public final class Colonies {
    private static final Seed DICE = Seed.of("colonies");

    /** Settlers come by ship. */
    private static final int LEAST_TECHNOLOGY = 1;

    /** Below six digits of people no port is of class A or B, which would need a station that the system lacks. */
    private static final int MOST_FOR_A_PORT = 5;

    // Population digits.
    private static final int ROOM_WHERE_LIVEABLE = 8;
    private static final int ROOM_WHERE_LETHAL = 4;
    private static final int ROOM_UNDER_DOMES = 6;
    private static final int MOST_ROOM = 10;

    private Colonies() {}

    /** How many settlers a world can hold. */
    public static long capacity(SystemProfile world) {
        int most = ProfileRules.isBreathable(world.planetary().atmosphere()) ? MOST_ROOM : ROOM_UNDER_DOMES;
        int digits = Numbers.clamp(ROOM_WHERE_LIVEABLE + world.attributes().environment(), ROOM_WHERE_LETHAL, most);
        long people = 1;
        for (int digit = 0; digit < digits; digit++) {
            people *= 10;
        }
        return people;
    }

    /** The world with so many settlers, at least one. */
    public static SystemProfile settle(SystemProfile world, long settlers) {
        Site site = world.site();
        Dice dice = DICE.derive(site.galaxy()).at(site.x(), site.y(), site.z()).dice();
        int people = Math.max(1, Long.toString(settlers).length() - 1);
        int technology = ShapedRolls.atLeast(dice.fate(), LEAST_TECHNOLOGY);
        int government = Plausibility.government(dice.roll(2, 6) + people - 7, /* known= */ true, technology, people);
        int factions = Plausibility.factions(ProfileRules.factions(dice.roll(1, 3), government), people);
        int law = Plausibility.lawLevel(dice.roll(2, 6), government);
        // Last, since the ladder takes as many dice as it needs.
        int port = ProfileRules.starport(() -> dice.roll(3, 6), technology, Math.min(people, MOST_FOR_A_PORT));

        StarSystem.Attributes ratings = new StarSystem.Attributes(
                technology, world.attributes().environment(), world.attributes().resources());
        StarSystem.Civilization society =
                new StarSystem.Civilization(people, Math.max(ProfileRules.CLASS_E, port), government, factions, law);
        return new SystemProfile(
                site,
                world.name(),
                world.mainWorld(),
                SystemProfile.Habitation.COLONY,
                ratings,
                world.planetary(),
                society,
                TradeCodes.of(ratings, world.planetary(), society),
                Economy.of(ratings, society),
                world.hazards());
    }
}
