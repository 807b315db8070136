package dev.oikumene.system.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.Seed;
import dev.oikumene.model.StationLayout;
import dev.oikumene.model.StationLayout.Room;
import dev.oikumene.view.text.StationPlan;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationBuilderTest {
    private static final List<String> FORBIDDEN =
            List.of(("INDUSTRY-HABITAT COMMERCE-COMMERCE POWER-POWER POWER-BERTH POWER-HOUSING POWER-PARK"
                            + " POWER-BAZAAR WORKS-HOUSING WORKS-PARK REACTOR-FUEL REACTOR-QUARTERS REACTOR-CLINIC REACTOR-GARDEN REACTOR-OPERATIONS"
                            + " FUEL-QUARTERS FUEL-WORKSHOP FUEL-BAR QUARTERS-BAR QUARTERS-WORKSHOP CLINIC-CLINIC CLINIC-BAR")
                    .split(" ", -1));

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void rulesHoldAndEveryRoomIsReachedFromADock(int starport) {
        for (int seed = 0; seed < 30; seed++) {
            StationLayout station = StationBuilder.layout(new Seed(seed), starport);
            assertApart(station.districts(), station.width() / 6);
            assertApart(station.blocks(), station.width() / 3);
            List<Room> rooms =
                    station.cells().stream().map(StationLayout.Cell::room).toList();
            assertApart(rooms, station.width());
            Set<Integer> reached = new TreeSet<>();
            int dock = rooms.indexOf(Room.DOCK);
            walk(station, dock % station.width(), dock / station.width(), reached);
            assertThat(List.copyOf(reached))
                    .isEqualTo(IntStream.range(0, rooms.size())
                            .filter(cell -> rooms.get(cell) != Room.SPACE)
                            .boxed()
                            .toList());
            assertThat(StationPlan.lines(station))
                    .allMatch(line -> line.length() <= 100)
                    .anyMatch(line -> line.contains("<D> dock"));
        }
    }

    @Test
    void theSeedDecidesTheLayout() {
        assertThat(StationBuilder.layout(new Seed(1), 5))
                .isEqualTo(StationBuilder.layout(new Seed(1), 5))
                .isNotEqualTo(StationBuilder.layout(new Seed(2), 5));
    }

    @Test
    void aContradictionIsRecoveredFrom() {
        // A wall between two cells is a million times likelier than a door, but only the door joins them.
        WaveCollapse wave = new WaveCollapse(
                new DeckGrid(2, 1),
                Zoning.ROOMS,
                (cell, kind, doors) -> kind != 1 ? 0 : doors == 0 ? 1_000_000 : 1,
                new Seed(0));
        assertThat(Arrays.stream(wave.collapse()).map(Tileset::doors))
                .containsExactly(1 << DeckGrid.EAST, 1 << DeckGrid.WEST);
        assertThat(wave.contradictions()).isEqualTo(1);
    }

    private static void assertApart(List<?> kinds, int width) {
        Set<String> pairs = new HashSet<>();
        for (int cell = 0; cell < kinds.size(); cell++) {
            for (int next : new int[] {(cell + 1) % width == 0 ? kinds.size() : cell + 1, cell + width}) {
                if (next < kinds.size()) {
                    pairs.add(kinds.get(cell) + "-" + kinds.get(next));
                    pairs.add(kinds.get(next) + "-" + kinds.get(cell));
                }
            }
        }
        assertThat(pairs).doesNotContainAnyElementsOf(FORBIDDEN);
    }

    private static void walk(StationLayout station, int x, int y, Set<Integer> reached) {
        if (!reached.add(y * station.width() + x)) {
            return;
        }
        for (int step : new int[] {-1, 1}) {
            if (station.cell(Math.min(x, x + step), y).doorEast()) {
                walk(station, x + step, y, reached);
            }
            if (station.cell(x, Math.min(y, y + step)).doorSouth()) {
                walk(station, x, y + step, reached);
            }
        }
    }
}
