package dev.oikumene.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridSearchTest {
    @Test
    void amongEqualPathsTheWalkBackPrefersStraightSteps() {
        GridSearch.Trail trail = new GridSearch(new ByteGrid(4, 2), new StepCosts(1, 30))
                .paths(0, new int[] {7})
                .get(0);

        assertThat(trail.cost()).isEqualTo(1_414_214 + 2_000_000);
        assertThat(trail.directions()).containsExactly(Compass.of(1, 1), Compass.of(1, 0), Compass.of(1, 0));
    }

    @Test
    void aDetourFarOutsideTheFirstWindowIsFound() {
        ByteGrid grid = new ByteGrid(3, 200);
        IntStream.range(0, 199).forEach(row -> grid.set(1, row, 255));

        GridSearch.Trail trail = new GridSearch(grid, new StepCosts(1, 1000))
                .paths(0, new int[] {2})
                .get(0);

        assertThat(trail.cost()).isEqualTo(2 * (198_000_000L + 1_414_214));
    }
}
