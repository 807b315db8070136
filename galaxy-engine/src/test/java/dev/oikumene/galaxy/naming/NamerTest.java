package dev.oikumene.galaxy.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Ambray                | /a/mbr/ay
            Quenya                | qu/e/n/ya
            Yamaya                | y/a/m/a/y/a
            Ka'thar               | k/a/'th/a/r
            Saint-Étienne         | s/ai/nt-/é/t/ie/nn/e
            (Port de Vega VIII) 7 | p/o/rt v/e/g/a
            Майкоп                | м/а/йк/о/п
            ΡΌΔΟΣ                 | ρ/ό/δ/ο/σ
            にっこうきょう           | に/っこ/う/きょ/う
            """)
    void aLineIsCutIntoSounds(String line, String sounds) {
        assertThat(CorpusWord.in(line).stream().map(example -> String.join("/", example.sounds())))
                .containsExactly(sounds.split(" ", -1));
    }

    @Test
    void scriptsDoNotMixWithinAWord() {
        List<String> words = words(Corpora.ENGLISH + " " + Corpora.RUSSIAN);

        assertThat(words)
                .allMatch(word -> word.matches("\\p{IsLatin}+|\\p{IsCyrillic}+"))
                .anyMatch(word -> word.matches("\\p{IsLatin}+"))
                .anyMatch(word -> word.matches("\\p{IsCyrillic}+"));
    }

    @Test
    void greekWordsTakeTheFinalSigmaOnlyAtTheEnd() {
        assertThat(words(Corpora.GREEK))
                .anyMatch(word -> word.endsWith("ς"))
                .noneMatch(word -> word.matches(".*σ|.*ς.+"));
    }

    @Test
    void apostrophesAndHyphensStayInsideWords() {
        assertThat(words("Ka'thar Ve'lun Sho'mir Tal-Amun Bel-Orin Dorin' -Mavel"))
                .anyMatch(word -> word.contains("'"))
                .anyMatch(word -> word.contains("-"))
                .allMatch(word -> word.matches("[A-Z][a-z]*('[a-z]+|-[A-Z][a-z]*)?"));
    }

    @Test
    void lengthsThatNoWordFitsAreReported() {
        Namer namer = Namer.of(Corpora.of("Strength"));

        assertThatThrownBy(() -> namer.word(Seed.of("short").dice(), 2, 3))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining("names.corpus");
    }

    private static List<String> words(String corpus) {
        Namer namer = Namer.of(Corpora.of(corpus));
        Dice dice = Seed.of("words").dice();
        return Stream.generate(() -> namer.word(dice, 4, 12)).limit(500).toList();
    }
}
