package dev.oikumene.world.continent.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The quick measures of outlines, against JTS. */
class OutlinesTest {
    private final Dice dice = Seed.of("outlines").dice();

    private static Geometry box(double west, double east, double north, double south) {
        return Shapes.FACTORY.toGeometry(new Envelope(west, east, north, south));
    }

    /** Corners lie on half units, so many are on cells' centres. It often has a hole, or several pieces. */
    private Geometry shape() {
        Coordinate[] corners = new Coordinate[7];
        for (int at = 0; at < corners.length; at++) {
            corners[at] = new Coordinate(dice.between(0, 24) / 2.0, dice.between(0, 24) / 2.0);
        }
        Geometry hull = Shapes.FACTORY.createMultiPointFromCoords(corners).convexHull();
        return OverlayNGRobust.overlay(hull, box(4.5, 6.5, 5.5, 7), OverlayNG.DIFFERENCE);
    }

    @Test
    void aCentreIsCoveredJustWhenItLiesInTheAreaOrOnItsOutline() {
        for (int round = 0; round < 30; round++) {
            Geometry shape = shape();
            RowLocator locator = new RowLocator(shape, 1);
            for (int cell = 0; cell < 14 * 14; cell++) {
                int row = cell / 14;
                Geometry centre = Shapes.FACTORY.createPoint(new Coordinate(cell % 14 + 0.5, row + 0.5));
                assertThat(locator.covers(cell % 14, row))
                        .as("%s in %s", centre, shape)
                        .isEqualTo(shape.intersects(centre));
            }
        }
    }

    @Test
    void whatOneHalfLeavesBareIsTheOther() {
        for (int round = 0; round < 30; round++) {
            Geometry whole = shape();
            Geometry knife = shape();
            Geometry inside = OverlayNGRobust.overlay(whole, knife, OverlayNG.INTERSECTION);
            Geometry outside = OverlayNGRobust.overlay(whole, knife, OverlayNG.DIFFERENCE);
            assertThat(Uncovered.area(whole, List.of(inside, outside))).isCloseTo(0, within(1e-9));
            assertThat(Uncovered.area(whole, List.of(inside.reverse()))).isCloseTo(outside.getArea(), within(1e-9));
        }
    }

    @Test
    void neitherAnOverlapNorGroundOutsideMakesUpForAGap() {
        Geometry whole = box(0, 10, 0, 10);
        assertThat(Uncovered.area(whole, List.of(box(0, 5, 0, 10), box(3, 8, 0, 10))))
                .isEqualTo(20);
        assertThat(Uncovered.area(whole, List.of(box(0, 5, 0, 10), box(5, 10, 3, 13))))
                .isEqualTo(15);
    }
}
