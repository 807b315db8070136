package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Habitat;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.continent.model.Government;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Waters;
import java.util.List;

/** What a world's profile asks of one map, which is taken to be the heartland of its people. */
record Society(WorldProfile profile, Conditions planet, int landCells, double landKm2) {
    /** The figures below are for this much land, about that of the smallest preset. */
    private static final double HEARTLAND_KM2 = 40_000;

    /** Up to this population digit everybody lives on the map. Each digit more brings it four times the people. */
    private static final int ALL_ON_THE_MAP = 4;

    private static final int STONE_AGE = -4;
    private static final int MEDIEVAL = -3;
    private static final int FIRST_DOMES = -1;

    /** By technology, from the stone age on. */
    private static final List<Integer> MOST_PEOPLE_PER_KM2 = List.of(1, 30, 150, 300, 500, 800, 1500, 2500, 4000);

    /** By technology, the exponent of Zipf's law: the higher, the more of the people live in the largest towns. */
    private static final List<Double> CONCENTRATION = List.of(0.3, 0.7, 0.9, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25);

    /** By the profile's digit. */
    private static final List<Government> GOVERNMENTS = List.of(
            Government.CLAN,
            Government.COMPANY,
            Government.COMMUNE,
            Government.OLIGARCHY,
            Government.REPUBLIC,
            Government.TECHNOCRACY,
            Government.COLONY,
            Government.STATE,
            Government.BUREAUCRACY,
            Government.BUREAUCRACY,
            Government.AUTOCRACY,
            Government.AUTOCRACY,
            Government.OLIGARCHY,
            Government.THEOCRACY,
            Government.OTHER);

    private static final int FEWEST_PER_TOWN = 30;
    private static final int FEWEST_CELLS_PER_REALM = 64;
    private static final int MOST_REALMS = 48;
    private static final int FEWEST_FOR_HIGHWAYS = 100_000;

    static Society of(WorldProfile profile, Land land) {
        int cells = 0;
        for (byte water : land.waters().mask().cells()) {
            cells += water == Waters.SEA ? 0 : 1;
        }
        double cellKm = Numbers.round(land.plan().extentKm(), 3) / land.plan().size();
        return new Society(profile, land.plan().conditions(), cells, cells * cellKm * cellKm);
    }

    long people() {
        int digit = profile.population();
        if (digit == 0 || landCells == 0) {
            return 0;
        }
        double all = StrictMath.pow(10, digit);
        double here = digit <= ALL_ON_THE_MAP
                ? all
                : StrictMath.pow(10, ALL_ON_THE_MAP)
                        * StrictMath.pow(4, digit - ALL_ON_THE_MAP)
                        * Math.max(1, Math.sqrt(landKm2 / HEARTLAND_KM2));
        double room = Math.max(FEWEST_PER_TOWN, landKm2 * MOST_PEOPLE_PER_KM2.get(era()));
        return Math.round(Math.min(all, Math.min(here, room)));
    }

    /** How many settlements, if there are locations enough. Sealed ones are dear, so there are fewer. */
    int towns() {
        double wanted = StrictMath.pow((double) people(), 0.4)
                * StrictMath.pow(landKm2 / HEARTLAND_KM2, 0.35)
                / (sealed() ? 7 : 2.5);
        return people() == 0 ? 0 : (int) Math.max(1, Math.min(Math.round(wanted), people() / FEWEST_PER_TOWN));
    }

    /** A realm for each faction. Without one government there are two or more, and more again on a wide land. */
    int realms() {
        long wanted = divided()
                ? Math.max(2, profile.factions()) * Math.max(1, (long) Math.sqrt(landKm2 / HEARTLAND_KM2))
                : profile.factions();
        return (int) Math.max(
                1, Math.min(Math.min(wanted, MOST_REALMS), Math.min(towns(), landCells / FEWEST_CELLS_PER_REALM)));
    }

    /** Of the realm with the largest capital, or of another. */
    Government government(boolean foremost) {
        if (people() == 0) {
            return Government.NONE;
        }
        return foremost || divided() ? ruling() : Government.FACTION;
    }

    private Government ruling() {
        return GOVERNMENTS.get(Numbers.clamp(profile.government(), 0, GOVERNMENTS.size() - 1));
    }

    private boolean divided() {
        return ruling() == Government.CLAN || ruling() == Government.STATE;
    }

    double concentration() {
        return CONCENTRATION.get(era());
    }

    private int era() {
        return Numbers.clamp(profile.technology() - STONE_AGE, 0, CONCENTRATION.size() - 1);
    }

    /** Whether nobody could live in the open. */
    boolean sealed() {
        return switch (Habitat.of(planet)) {
            case AIRLESS, CORROSIVE, TOXIC, SCORCHED -> true;
            case FROZEN, BARREN, LIVING -> planet.lacksPressure() || !planet.allowsLife();
        };
    }

    /** Ships need a sea that is neither ice nor vapour. */
    boolean sails() {
        return planet.hasOpenWater();
    }

    boolean stoneAge() {
        return profile.technology() <= STONE_AGE;
    }

    Settlement.Kind kindFor(long people) {
        if (people == 0) {
            return Settlement.Kind.NONE;
        }
        if (sealed()) {
            if (profile.technology() < FIRST_DOMES) {
                return Settlement.Kind.WARREN;
            }
            return people < 500
                    ? Settlement.Kind.OUTPOST
                    : people < 200_000 ? Settlement.Kind.DOME : Settlement.Kind.ARCOLOGY;
        }
        if (people < 300) {
            return stoneAge() || people < 40 ? Settlement.Kind.CAMP : Settlement.Kind.HAMLET;
        }
        if (people < 2500 || stoneAge()) {
            return Settlement.Kind.VILLAGE;
        }
        if (people < 40_000) {
            return Settlement.Kind.TOWN;
        }
        return people < 1_000_000 || profile.technology() <= MEDIEVAL
                ? Settlement.Kind.CITY
                : Settlement.Kind.METROPOLIS;
    }

    /** The kind of road that these people build where the traffic calls for {@code wanted}. */
    Road.Kind affordable(Road.Kind wanted) {
        if (stoneAge() || profile.population() < ALL_ON_THE_MAP) {
            return Road.Kind.TRACK;
        }
        boolean highways = profile.technology() > MEDIEVAL && people() >= FEWEST_FOR_HIGHWAYS;
        return wanted == Road.Kind.HIGHWAY && !highways ? Road.Kind.ROAD : wanted;
    }
}
