package dev.oikumene.world.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Seed;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElementaryRuleTest {
    private static RuleTraits traits(int rule) {
        return RuleTraits.measure(rule, new DensityStack(rule, Seed.of("traits")).cells());
    }

    @Test
    void rule30HasItsKnownCentreColumn() {
        ByteGrid grown = ElementaryRule.fromOneCell(30, 20);
        assertThat(IntStream.range(0, 20).map(row -> grown.get(20, row)).toArray())
                .containsExactly(1, 1, 0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1);
    }

    @Test
    void rule90IsPascalsTriangleModuloTwo() {
        ByteGrid grown = ElementaryRule.fromOneCell(90, 64);
        for (int n = 0; n < 64; n++) {
            for (int k = 0; k <= n; k++) {
                // Lucas's theorem.
                assertThat(grown.get(64 - n + 2 * k, n)).isEqualTo((n & k) == k ? 1 : 0);
                assertThat(grown.get(65 - n + 2 * k, n)).isZero();
            }
        }
    }

    @Test
    void equivalentRulesShareAClass() {
        assertThat(IntStream.of(0, 255, 4, 108, 30, 86, 135, 149, 110, 124, 137, 193)
                        .map(ElementaryRule::wolframClass)
                        .toArray())
                .containsExactly(1, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4);
    }

    @Test
    void complexityRisesFromDeathThroughOrderToChaos() {
        assertThat(traits(32).complexity()).isZero();
        assertThat(traits(170).complexity()).as("a pattern that only slides").isBetween(0.01, 0.13);
        assertThat(traits(110).complexity()).isBetween(0.2, 0.8);
        assertThat(traits(30).complexity()).isGreaterThan(traits(110).complexity());
    }

    @Test
    void densityAndSymmetryMatchWhatIsKnownOfTheRules() {
        assertThat(traits(30).density()).isBetween(0.49, 0.51);
        assertThat(traits(110).density()).isBetween(0.55, 0.59);
        assertThat(traits(90).density()).isBetween(0.45, 0.55);
        assertThat(traits(90).symmetry()).isEqualTo(1);
        assertThat(traits(110).symmetry()).isZero();
    }

    @Test
    void summedAreasEqualCountingByHand() {
        DensityStack stack = new DensityStack(30, Seed.of("sums"));
        int live = 0;
        for (int row = 84; row <= 116; row++) {
            for (int column = -13; column <= 19; column++) {
                live += stack.cells().get(Math.floorMod(column, DensityStack.SIDE), row);
            }
        }
        assertThat(stack.live(3, 100, 16)).isEqualTo(live);
    }
}
