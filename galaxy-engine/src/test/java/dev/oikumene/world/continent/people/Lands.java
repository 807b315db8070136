package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Waters;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Lands too plain for the generator to make. */
final class Lands {
    private Lands() {}

    /** A flat plain without rivers in the north-west corner, so many cells wide and high. The rest is sea. */
    static Land plain(World world, int columns, int rows) {
        ContinentPlan plan = ContinentPlan.of(world);
        int size = plan.size();
        ByteGrid water = new ByteGrid(size, size);
        ByteGrid biome = new ByteGrid(size, size);
        for (int cell = 0; cell < size * size; cell++) {
            boolean dry = cell % size < columns && cell / size < rows;
            water.cells()[cell] = (byte) (dry ? Waters.DRY : Waters.SEA);
            biome.cells()[cell] = (byte) (dry ? Ground.PLAINS : Ground.SEA).number();
        }
        List<ByteGrid> materials = Arrays.stream(Cover.Material.values())
                .map(material -> new ByteGrid(size, size))
                .toList();
        Arrays.fill(materials.get(0).cells(), (byte) 255);
        FloatGrid zero = FloatGrid.of(size, size, (column, row) -> 0);
        Envelope coast = new Envelope(0, columns * plan.cellKm(), 0, rows * plan.cellKm());
        return new Land(
                plan,
                new Geography(List.of(), List.of()),
                new Heights(zero, zero, zero),
                Shapes.polygons(Shapes.FACTORY.toGeometry(coast)),
                new Waters(water, zero, zero, List.of(), List.of()),
                new Cover(biome, materials, new ByteGrid(size, size), new ByteGrid(size, size)),
                null);
    }
}
