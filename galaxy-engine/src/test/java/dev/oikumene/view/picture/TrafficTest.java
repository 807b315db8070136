package dev.oikumene.view.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.model.Bounds;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {
    private static Route route(int x, int y, int direction, int steps) {
        byte[] directions = new byte[steps];
        Arrays.fill(directions, (byte) direction);
        return new Route("a", "b", 1, new Track(new Point(x, y), directions), false);
    }

    /** Ten pixels a cell, with cell (0, 0) in the middle of pixel (50, 50). */
    private static Canvas draw(List<Route> routes) {
        Canvas canvas = new Canvas(101, 101, 0);
        new Traffic(routes, new Bounds(-5, -5, 11, 11)).draw(canvas, new Viewport(0, 0, 10, 101, 101), 4, 1);
        return canvas;
    }

    @ParameterizedTest
    @CsvSource({"0,75,50", "1,50,25", "2,25,50", "3,50,75", "4,75,25", "5,25,25", "6,25,75", "7,75,75"})
    void aRouteRunsItsWayWithNorthUp(int direction, int column, int row) {
        Canvas canvas = draw(List.of(route(0, 0, direction, 9)));
        assertThat(canvas.get(column, row)).isEqualTo(Palette.ROUTE);
        assertThat(canvas.get(100 - column, 100 - row)).isZero();
    }

    @Test
    void busyStepsAreBrighter() {
        List<Route> routes = new ArrayList<>(Collections.nCopies(50, route(0, 2, 0, 3)));
        routes.add(route(0, -2, 0, 3));
        Canvas canvas = draw(routes);
        assertThat(canvas.get(65, 70) >> 16).isPositive().isLessThan((canvas.get(65, 30) >> 16) / 2);
    }
}
