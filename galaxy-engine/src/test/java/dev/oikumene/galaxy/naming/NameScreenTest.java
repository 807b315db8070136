package dev.oikumene.galaxy.naming;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Offensive examples are in ROT13, like the lists. */
class NameScreenTest {
    @ParameterizedTest
    @ValueSource(strings = {"Qbeshpxnar", "FUVG", "Znefu Vgnyl", "Fu'vgne", "Cvéanmv", "Nffnir", "Ybe Uryy", "Ur Yy"})
    void refusesBarredWordsHoweverWritten(String rot13) {
        assertThat(NameScreen.allows(decode(rot13))).isFalse();
    }

    @Test
    void readsCyrillicAsLatin() {
        assertThat(NameScreen.allows("Сталинск")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dorvai Cluster", "Cassavin", "Hellion", "Shell Pass", "Москва", "さくら", ""})
    void allowsInnocentNames(String name) {
        assertThat(NameScreen.allows(name)).isTrue();
    }

    @Test
    void aHeadAnswersForTheGapButNotForTheTail() {
        assertThat(NameScreen.allowsBefore("Dorvai", "Sextant")).isTrue();
        assertThat(NameScreen.allowsBefore("Dorvas", "Expanse")).isFalse();
    }

    @Test
    void everyBuiltInSecondWordPasses() {
        assertThat(WordList.read("second-words.txt")).hasSizeGreaterThan(50).allMatch(NameScreen::allows);
    }

    private static String decode(String rot13) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < rot13.length(); at++) {
            char letter = rot13.charAt(at);
            char first = letter < 'a' ? 'A' : 'a';
            text.append(letter >= first && letter < first + 26 ? (char) (first + (letter - first + 13) % 26) : letter);
        }
        return text.toString();
    }
}
