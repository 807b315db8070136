package dev.oikumene.world.life;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.terrain.Biome;

/**
 * A species of flora.
 *
 * @param angle between a branch and its stem, in degrees
 * @param ratio by which a side branch is shorter
 * @param trunk the radius of the first stem, as a share of its length
 * @param hue of its leaves, in degrees
 * @param height of a grown one, in metres
 */
public record Plant(
        int id,
        String name,
        Biome biome,
        GrowthHabit habit,
        double angle,
        double ratio,
        int iterations,
        double trunk,
        int hue,
        double height) {
    /** The L-system's last generation. */
    String sentence() {
        String sentence = habit.axiom();
        for (int generation = 0; generation < iterations; generation++) {
            sentence = sentence.replace("A", habit.production());
        }
        return sentence;
    }

    /** In metres, standing on the origin. */
    public Mesh mesh() {
        return Turtle.draw(this);
    }
}
