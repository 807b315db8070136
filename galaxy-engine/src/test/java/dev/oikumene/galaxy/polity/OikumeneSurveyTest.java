package dev.oikumene.galaxy.polity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.OikumeneConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.kernel.PointSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OikumeneSurveyTest {
    private static PointSet onALine(int... xs) {
        PointSet.Builder points = new PointSet.Builder();
        IntStream.of(xs).forEach(x -> points.add(PointSet.pack(x, 0)));
        return points.build();
    }

    @Test
    void growsAlongAChainInsteadOfAroundTheCapital() {
        PointSet stars = onALine(0, 10, 95, 99, 100, 101, 104, 107, 110);

        Oikumene oikumene = OikumeneSurvey.select(stars, new Pair(0, 0), new OikumeneConfig(10, 1, 6));

        assertThat(stars.x(oikumene.capital())).isEqualTo(100);
        assertThat(oikumene.membership().stream().map(stars::x)).containsExactly(99, 100, 101, 104, 107, 110);
    }

    @Test
    void aSystemExactlyOnTheExclusionRadiusIsNoCandidate() {
        assertThatThrownBy(() -> OikumeneSurvey.select(onALine(10, 11), new Pair(0, 0), new OikumeneConfig(10, 1, 2)))
                .hasMessageContainingAll(
                        "oikumene.coreExclusionRadius 10 leaves 1 of the 2", "oikumene.targetCount is 2");
    }
}
