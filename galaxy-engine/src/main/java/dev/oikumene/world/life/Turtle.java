package dev.oikumene.world.life;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.mesh.MeshBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Draws a plant's sentence. {@code F} grows a stem, {@code L} and {@code A} a tuft of leaves; {@code &} and {@code ^}
 * tilt down and up by the angle, {@code ~} by a third of it; {@code /} rolls by the golden angle and {@code |} by a right
 * one; {@code !} shrinks by the ratio and {@code '} by its square root; brackets enclose a branch.
 */
final class Turtle {
    private static final double GOLDEN_DEGREES = 137.5;
    private static final double WAYWARDNESS = 0.3;
    private static final int SIDES = 5;

    private record Pose(Vector place, Vector heading, Vector side, double size) {
        Pose tilted(double degrees) {
            return new Pose(place, heading.turned(side, degrees), side, size);
        }

        Pose rolled(double degrees) {
            return new Pose(place, heading, side.turned(heading, degrees), size);
        }

        Pose shrunk(double factor) {
            return new Pose(place, heading, side, size * factor);
        }
    }

    private final Plant plant;
    private final Dice dice;
    private final MeshBuilder mesh = new MeshBuilder();

    private Turtle(Plant plant) {
        this.plant = plant;
        dice = Seed.of(plant.name()).dice();
    }

    static Mesh draw(Plant plant) {
        Turtle turtle = new Turtle(plant);
        turtle.walk();
        Mesh mesh = turtle.mesh.build();
        float[] positions = mesh.positions();
        double top = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> positions[3 * vertex + 1])
                .max()
                .orElseThrow();
        for (int at = 0; at < positions.length; at++) {
            positions[at] = (float) (positions[at] * plant.height() / top);
        }
        return mesh;
    }

    private void walk() {
        Deque<Pose> forks = new ArrayDeque<>();
        Pose pose = new Pose(new Vector(0, 0, 0), Vector.UP, Vector.RIGHT, 1);
        String sentence = plant.sentence();
        for (int at = 0; at < sentence.length(); at++) {
            if (sentence.charAt(at) == '[') {
                forks.push(pose);
                continue;
            }
            pose = switch (sentence.charAt(at)) {
                case 'F' -> stem(pose);
                case '&' -> pose.tilted(roughly(plant.angle()));
                case '^' -> pose.tilted(roughly(-plant.angle()));
                case '~' -> pose.tilted(roughly(plant.angle() / 3));
                case '/' -> pose.rolled(GOLDEN_DEGREES);
                case '|' -> pose.rolled(90);
                case '!' -> pose.shrunk(plant.ratio());
                case '\'' -> pose.shrunk(Math.sqrt(plant.ratio()));
                case ']' -> forks.pop();
                default -> leaves(pose);
            };
        }
    }

    private double roughly(double value) {
        return plant.habit().isRegular() ? value : value * (1 + WAYWARDNESS * (2 * dice.unit() - 1));
    }

    private Pose stem(Pose pose) {
        Vector end = pose.place.plus(pose.heading, roughly(pose.size));
        double radius = plant.trunk() * pose.size;
        int colour = plant.habit().leaf() > 0
                ? Hues.rgb(28, 0.42, 0.42)
                : Hues.rgb(plant.hue() + 50 * (1 - pose.size), 0.55, 0.95 - 0.3 * pose.size);
        int[] foot = pose.place.addRing(mesh, pose.heading, pose.side, radius, SIDES, colour);
        int[] head = end.addRing(mesh, pose.heading, pose.side, 0.85 * radius, SIDES, colour);
        int tip = end.plus(pose.heading, 1.2 * radius).addTo(mesh, colour);
        for (int at = 0; at < SIDES; at++) {
            int next = (at + 1) % SIDES;
            mesh.quad(foot[at], foot[next], head[next], head[at]);
            mesh.triangle(head[at], head[next], tip);
        }
        return new Pose(end, pose.heading, pose.side, pose.size);
    }

    private Pose leaves(Pose pose) {
        double radius = roughly(plant.habit().leaf() * Math.sqrt(pose.size));
        if (radius > 0) {
            int colour = Hues.rgb(plant.hue() + 24 * dice.unit() - 12, 0.62, 0.6 + 0.3 * dice.unit());
            pose.place.addBlob(mesh, pose.heading, pose.side, 1.3 * radius, radius, colour);
        }
        return pose;
    }
}
