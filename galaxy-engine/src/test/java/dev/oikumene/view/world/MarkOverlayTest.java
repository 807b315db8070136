package dev.oikumene.view.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.world.terrain.GlobePlace;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarkOverlayTest {
    @Test
    void anOutlineOverTheDateLineShowsAtBothEdgesAndNeverCrossesThePicture() {
        assertThat(MarkOverlay.path(
                        List.of(new GlobePlace(10, 170), new GlobePlace(10, -170), new GlobePlace(-10, -170))))
                .isEqualTo("M-10 80L10 80L10 100L-10 80" + "M350 80L370 80L370 100L350 80"
                        + "M710 80L730 80L730 100L710 80");
    }

    @Test
    void anOutlineRoundAPoleRunsFromEdgeToEdge() {
        assertThat(MarkOverlay.path(List.of(new GlobePlace(80, -120), new GlobePlace(80, 0), new GlobePlace(80, 120))))
                .startsWith("M-300 10L-180 10L-60 10L60 10M60 10L180 10L300 10L420 10");
    }
}
