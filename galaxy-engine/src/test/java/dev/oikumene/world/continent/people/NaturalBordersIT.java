package dev.oikumene.world.continent.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.world.Planets;
import dev.oikumene.world.continent.Continents;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

class NaturalBordersIT {
    /** A crest is higher than the ground this many cells away on both sides. */
    private static final int FLANK = 3;

    @Test
    void realmBordersWindAlongRiversAndCrests() {

        Land land = Continents.of(Planets.of("borders", "continent.preset=continent", "continent.rasterSize=256"))
                .land();
        Politics bent = Partition.of(land, 12, false);
        Politics natural = Partition.of(land, 12, true);
        System.out.printf(
                "On a river or crest: %.2f -> %.2f; winding: %.2f -> %.2f%n",
                shareOnFeatures(land, bent), shareOnFeatures(land, natural), winding(bent), winding(natural));
        assertThat(shareOnFeatures(land, natural)).isGreaterThan(0.7).isGreaterThan(1.5 * shareOnFeatures(land, bent));
        assertThat(winding(natural)).isGreaterThan(1.2).isGreaterThan(winding(bent) + 0.1);
    }

    /** Of the cells' sides that part two realms, those beside fresh water or a crest that runs their way. */
    private static double shareOnFeatures(Land land, Politics politics) {
        int size = land.plan().size();
        byte[] water = land.waters().mask().cells();
        float[] metres = land.heights().metres().cells();
        int sides = 0;
        int natural = 0;
        for (int cell = FLANK * size; cell < (size - FLANK - 1) * size; cell++) {
            for (int step : new int[] {1, size}) {
                int here = politics.realmAt(cell);
                int there = politics.realmAt(cell + step);
                if (here != 0 && there != 0 && here != there) {
                    boolean crest = Math.min(metres[cell], metres[cell + step])
                            > Math.max(metres[cell - FLANK * step], metres[cell + (FLANK + 1) * step]);
                    sides++;
                    natural += crest || water[cell] != Waters.DRY || water[cell + step] != Waters.DRY ? 1 : 0;
                }
            }
        }
        return (double) natural / sides;
    }

    /** The borders' length, over the distance between their ends. */
    private static double winding(Politics politics) {
        double length = 0;
        double direct = 0;
        for (Territory one : politics.realms()) {
            for (Territory other : politics.realms().subList(0, one.id() - 1)) {
                Geometry shared =
                        one.shape().getBoundary().intersection(other.shape().getBoundary());
                LineMerger borders = new LineMerger();
                borders.add(shared);
                for (Object border : borders.getMergedLineStrings()) {
                    LineString line = (LineString) border;
                    length += line.getLength();
                    direct += line.getStartPoint().distance(line.getEndPoint());
                }
            }
        }
        return length / direct;
    }
}
