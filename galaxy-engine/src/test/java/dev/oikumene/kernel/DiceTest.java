package dev.oikumene.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiceTest {
    private static final int ROLLS = 400_000;

    @Test
    void fateDiceFollowTheirExactDistribution() {
        assertFits(Seed.of("fate").dice()::fate, -4, 1, 4, 10, 16, 19, 16, 10, 4, 1);
    }

    @Test
    void twoAndThreeSixSidedDiceFollowTheirExactDistributions() {
        Dice dice = Seed.of("d6").dice();
        assertFits(() -> dice.roll(2, 6), 2, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1);
        assertFits(() -> dice.roll(3, 6), 3, 1, 3, 6, 10, 15, 21, 25, 27, 27, 25, 21, 15, 10, 6, 3, 1);
        assertFits(() -> dice.between(-1, 1), -1, 1, 1, 1);
    }

    @Test
    void theFirstRollsOfNeighbouringCellsAreFairToo() {
        Seed seed = Seed.of("cells");
        AtomicInteger cell = new AtomicInteger();
        assertFits(
                () -> seed.at(cell.incrementAndGet() % 600 - 300, cell.get() / 600)
                        .dice()
                        .fate(),
                -4,
                1,
                4,
                10,
                16,
                19,
                16,
                10,
                4,
                1);
    }

    @Test
    void theRootSeedIsXxh3() {
        assertThat(Seed.of("").value())
                .as("the reference implementation's hash of no bytes")
                .isEqualTo(0x2D06800538D394C2L);
    }

    /** Each outcome's count lies within four standard deviations of its exact share. */
    private static void assertFits(IntSupplier roll, int lowest, int... ways) {
        int[] counts = new int[ways.length];
        for (int i = 0; i < ROLLS; i++) {
            counts[roll.getAsInt() - lowest]++;
        }
        double total = IntStream.of(ways).sum();
        for (int outcome = 0; outcome < ways.length; outcome++) {
            double p = ways[outcome] / total;
            assertThat((double) counts[outcome]).isCloseTo(ROLLS * p, within(4 * Math.sqrt(ROLLS * p * (1 - p))));
        }
    }
}
