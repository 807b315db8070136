package dev.oikumene.world.continent.land;

import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;

/** Which ground a planet's air, water and temperature allow. */
final class GroundRules {
    private GroundRules() {}

    /** True of a cell whose biome, or whose grass or canopy, the planet's globe could not have. */
    static IntPredicate misfits(Ecology ecology, Cover cover) {
        if (ecology.wasteland().isEmpty()) {
            return cell -> cover.ground(cell).number() > Ground.TUNDRA.number();
        }
        Set<Ground> allowed = EnumSet.of(Ground.FRESHWATER);
        ecology.legend().stream().filter(ecology::allows).map(Ground::ofWaste).forEach(allowed::add);
        boolean sterile = !ecology.bearsLife(Biome.OCEAN);
        return cell -> !allowed.contains(cover.ground(cell))
                || cover.weights(Cover.Material.CANOPY).cells()[cell] != 0
                || (sterile && cover.weights(Cover.Material.GRASS).cells()[cell] != 0);
    }
}
