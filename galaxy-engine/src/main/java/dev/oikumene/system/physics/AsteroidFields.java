package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import java.util.ArrayList;
import java.util.List;

/** Where the asteroid fields lie, and the rocks in them. */
final class AsteroidFields {
    /** A field's area in squares of its rocks' spacing, of which the sampler fills about two in three. */
    private static final double SPACING_SQUARES = 480;
    /** The least spacing as a share of the outer radius, which keeps the count down in a hairline ring. */
    private static final double LEAST_SPACING = 0.015;

    private static final double MOST_DIAMETER_KM = 190;

    private AsteroidFields() {}

    /** From the star outward. A field crosses no orbit, except that of a main world that is one of its rocks. */
    static List<Bodies.Band> among(Seed system, List<Planet> planets, double chance) {
        List<Bodies.Band> fields = new ArrayList<>();
        for (int i = 0; i < planets.size(); i++) {
            double orbit = planets.get(i).orbit();
            boolean last = i == planets.size() - 1;
            if (planets.get(i).type() == Planet.Type.ASTEROID) {
                fields.add(band(0.93 * orbit, 1.07 * orbit));
            } else if (BodySalt.FIELD.child(system, i).unit()
                    < (!last && planets.get(i + 1).type().isGiant() ? 3 : 1) * chance) {
                double next = last ? 2.5 * orbit : planets.get(i + 1).orbit();
                fields.add(band(Numbers.lerp(orbit, next, 0.25), Numbers.lerp(orbit, next, 0.68)));
            }
        }
        return fields.isEmpty() ? List.of() : fields;
    }

    static List<Asteroid> rocks(Seed system, int fieldIndex, Bodies.Band field) {
        if (!(field.inner() >= 0 && field.inner() < field.outer() && Double.isFinite(field.outer()))) {
            throw new IllegalArgumentException("An asteroid field needs 0 <= inner < outer.");
        }
        Seed seed = BodySalt.ASTEROIDS.child(system, fieldIndex);
        double hole = field.inner() / field.outer();
        double spacing = Math.max(LEAST_SPACING, Math.sqrt(Math.PI * (1 - hole * hole) / SPACING_SQUARES));
        List<Asteroid> rocks = new ArrayList<>();
        for (PoissonRing.Spot spot : PoissonRing.sample(hole, spacing, seed.dice())) {
            // Collisions leave many small rocks and few large ones.
            double diameter =
                    2 / Math.sqrt(1 - BodySalt.SIZE.child(seed, rocks.size()).unit());
            rocks.add(new Asteroid(
                    Numbers.round(spot.x() * field.outer(), 6),
                    Numbers.round(spot.y() * field.outer(), 6),
                    Numbers.round(Math.min(MOST_DIAMETER_KM, diameter * diameter / 2), 1)));
        }
        return List.copyOf(rocks);
    }

    private static Bodies.Band band(double inner, double outer) {
        return new Bodies.Band(StarPhysics.roundOrbit(inner), StarPhysics.roundOrbit(outer));
    }
}
