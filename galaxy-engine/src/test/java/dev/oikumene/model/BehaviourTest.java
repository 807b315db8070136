package dev.oikumene.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.model.Behaviour.Action;
import dev.oikumene.model.Behaviour.Sense;
import dev.oikumene.model.Behaviour.Step;
import dev.oikumene.world.terrain.ElementaryRule;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BehaviourTest {
    @Test
    void aStepIsOneGenerationOfTheRuleOnARingOfSix() {
        for (int rule = 0; rule < 256; rule++) {
            for (int state = 0; state < 64; state++) {
                int expected = 0;
                for (int cell = 0; cell < 6; cell++) {
                    expected |= ElementaryRule.next(
                                    rule,
                                    (state >> ((cell + 1) % 6)) & 1,
                                    (state >> cell) & 1,
                                    (state >> ((cell + 5) % 6)) & 1)
                            << cell;
                }
                assertThat(new Behaviour(rule).step(state, Set.of())).isEqualTo(new Step(expected, Action.IDLE));
            }
        }
    }

    @Test
    void theRuleDecidesWhichSensesAreActedOn() {
        Set<Sense> threatened = EnumSet.of(Sense.SEES_PLAYER, Sense.SEES_PREDATOR);
        assertThat(new Behaviour(204).step(0, threatened)).isEqualTo(new Step(0b110, Action.FLEE));
        assertThat(new Behaviour(204).step(0b100, threatened)).isEqualTo(new Step(0b010, Action.ATTACK));
        assertThat(new Behaviour(0).step(0, threatened).action()).isEqualTo(Action.IDLE);
        assertThatThrownBy(() -> new Behaviour(256)).hasMessageContaining("0 to 255");
    }
}
