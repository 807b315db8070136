package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;

/** Every random choice has a salt of its own. The salts are part of the output: never renumber them. */
enum BodySalt {
    STAR_MASS(101),
    STAR_AGE(102),
    STAR_METALS(103),
    COLLAPSE(104),
    REMNANT_MASS(105),
    REMNANT_HEAT(106),
    HOST_MASS(107),
    BINARY(108),
    COMPANION_MASS(109),
    SEPARATION(110),
    FIRST_ORBIT(111),
    ORBIT_RATIO(112),
    PLANET_COUNT(113),
    PLANET(114),
    MAIN_WORLD(115),
    FIELD(116),
    ASTEROIDS(117),
    SETTLED(118),
    ORBIT(201),
    KIND(202),
    SIZE(203),
    DENSITY(204),
    AIR(205),
    WATER(206),
    CLIMATE(207),
    MOONS(208),
    RINGS(209);

    private final long salt;

    BodySalt(long salt) {
        this.salt = salt;
    }

    double unit(Seed seed) {
        return seed.derive(salt).unit();
    }

    double between(Seed seed, double from, double to) {
        return Numbers.lerp(from, to, unit(seed));
    }

    /** A whole number from min to max, both included. */
    int whole(Seed seed, int min, int max) {
        return min + (int) (unit(seed) * (max - min + 1));
    }

    /** The seed of one of several things of this sort. */
    Seed child(Seed seed, int index) {
        return seed.at(salt, index);
    }
}
