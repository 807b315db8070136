package dev.oikumene.maven.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpmNamesTest {
    private static final String NUMBER = "(0|[1-9]\\d*)";
    private static final String PRE = "(" + NUMBER + "|\\d*[A-Za-z-][\\dA-Za-z-]*)";
    private static final String SEMANTIC_VERSION =
            NUMBER + "(\\." + NUMBER + "){2}(-" + PRE + "(\\." + PRE + ")*)?(\\+[\\dA-Za-z-]+(\\.[\\dA-Za-z-]+)*)?";

    @ParameterizedTest
    @CsvSource({
        "1.2.3, 1.2.3",
        "1, 1.0.0",
        "1.0-SNAPSHOT, 1.0.0-SNAPSHOT",
        "2026.01.05, 2026.1.5",
        "1.2.3.4, 1.2.3-4",
        "1.2.3.Final, 1.2.3-Final",
        "v2.0_beta_01, 2.0.0-beta.1",
        "1.0.0-rc.1+007, 1.0.0-rc.1+007",
        "1.0.0-alpha-01, 1.0.0-alpha-01",
        "trunk, 0.0.0-trunk",
        "20260105120000123, 0.0.0-20260105120000123"
    })
    void aVersionKeepsItsNumbersAndItsLabels(String maven, String npm) {
        assertThat(NpmNames.version(maven)).isEqualTo(npm);
    }

    @Test
    void anyTextGivesASemanticVersionAndAValidName() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(12), 0, 16).forEach(at -> text.append("00019...--_+vAé ".charAt(at)));
            assertThat(NpmNames.version(text.toString())).as(text.toString()).matches(SEMANTIC_VERSION);
            String name = NpmNames.name(text.toString());
            assertThat(NpmNames.checked(name)).isEqualTo(name);
        }
    }

    @ParameterizedTest
    @CsvSource({"My_Game.Data, my_game.data", "_data, data", "events, events-galaxy", "..., galaxy"})
    void aNameIsLowerCaseAndNotTaken(String maven, String npm) {
        assertThat(NpmNames.name(maven)).isEqualTo(npm);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Upper", "@scope", "a/b", "../up", "http"})
    void aChosenNameThatNpmWouldRefuseIsRefused(String name) {
        assertThatThrownBy(() -> NpmNames.checked(name)).hasMessageContainingAll("npmName", name);
    }
}
