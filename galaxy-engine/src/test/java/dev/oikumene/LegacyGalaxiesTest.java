package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.LegacySystem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LegacyGalaxiesTest {
    private final LegacyGalaxies classic = LegacyGalaxies.classic();

    @Test
    void systemSevenIsLave() {
        assertThat(classic.systems(0).get(7))
                .isEqualTo(new LegacySystem(
                        7,
                        "Lave",
                        20,
                        173,
                        LegacySystem.Economy.RICH_AGRICULTURAL,
                        LegacySystem.Government.DICTATORSHIP,
                        5,
                        25,
                        7000,
                        4116));
    }

    @Test
    void theGalaxiesHoldTheirKnownSystems() {
        assertThat(classic.systems(0))
                .hasSize(256)
                .extracting(LegacySystem::name)
                .startsWith("Tibedied", "Qube", "Leleer")
                .contains("Diso", "Leesti", "Riedquat", "Zaonce");
        assertThat(classic.systems(1).get(0).name()).isEqualTo("Ausis");
        assertThat(IntStream.range(0, 8).mapToObj(classic::systems)).doesNotHaveDuplicates();
    }

    @Test
    void numbersOutOfRangeAreRefused() {
        assertThatThrownBy(() -> classic.systems(8)).isInstanceOf(GalaxyException.class);
        assertThatThrownBy(() -> LegacyGalaxies.of(0, 65536, 0)).isInstanceOf(GalaxyException.class);
    }
}
