package dev.oikumene.world.life;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.terrain.Biome;

/**
 * A species of fauna.
 *
 * @param behaviourRule the rule of its {@link dev.oikumene.model.Behaviour}
 * @param hue of its body, in degrees
 * @param size of its plan's sixteen cells, in metres
 */
public record Creature(int id, String name, Biome biome, BodyPlan plan, int behaviourRule, int hue, double size) {
    public boolean swims() {
        return biome == Biome.OCEAN;
    }

    /** A cube for each voxel. Like {@link #smoothed}, it stands on the origin and faces along z. */
    public Mesh voxels() {
        return new Sculpture(this).cubes();
    }

    public Mesh smoothed() {
        return new Sculpture(this).smooth();
    }
}
