package dev.oikumene.world.continent;

import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Progress;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.land.LandPipeline;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.people.PeoplePipeline;

/** A continent that many tests share. */
public final class Continents {
    private static final Lazy<Continent> PROVINCE = new Lazy<>(() -> of(Planets.of("province", "continent=")));

    private Continents() {}

    public static Continent province() {
        return PROVINCE.get();
    }

    public static Continent of(World world) {
        return PeoplePipeline.settle(LandPipeline.shape(world, Progress.SILENT), world, Progress.SILENT);
    }
}
