package dev.oikumene.galaxy.naming;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.Corpus;
import dev.oikumene.config.NamesConfig;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemNamesIT {
    private static final Seed SEED = Seed.of("names");
    private static final NamesConfig DEFAULTS = new NamesConfig(null, 4, 12, 0.12, null);

    @Test
    void aHundredThousandNamesAreShortUniqueAndOfLettersAlone() {
        List<String> names = SystemNames.assign(grid(100_000), new BitSet(), Map.of(), DEFAULTS, SEED);

        Pattern shape = Pattern.compile("[A-Z][a-z]{3,11}( [A-Z][a-z]+)?");
        assertThat(names).hasSize(100_000).allMatch(shape.asMatchPredicate());
        assertThat(distinctFirstWords(names)).isEqualTo(100_000);
        List<String> late = names.subList(90_000, 100_000);
        assertThat(late.stream().filter(name -> name.contains(" ")).count()).isBetween(1_100L, 1_300L);
        assertThat(late.stream()
                        .mapToInt(name -> first(name).length())
                        .average()
                        .orElseThrow())
                .isBetween(6.5, 8.0);
    }

    @Test
    void namesNeitherStutterNorPileUpConsonantsNorOffend() {
        Pattern clumsy = Pattern.compile("(..+)\\1|(.)\\2\\2|[^aeiouy]{5}|[aeio]{4}|q[^u]");

        assertThat(SystemNames.assign(grid(12_000), new BitSet(), Map.of(), DEFAULTS, SEED))
                .noneMatch(name ->
                        clumsy.matcher(first(name).toLowerCase(Locale.ROOT)).find())
                .allMatch(NameScreen::allows);
    }

    /** Recorded output: a change here renames the systems of every published galaxy. */
    @Test
    void namesNeverChange() {
        assertThat(digest(grid(100_000), DEFAULTS))
                .isEqualTo("bb432e1149986881a6475dfd1e8838d3fc3d8c4cd80732574165b35721db3737");
        String everyScript = String.join(" ", Corpora.RUSSIAN, Corpora.GREEK, Corpora.KANA, Corpora.HAN, "O'Brien");
        assertThat(digest(grid(12_000), using(Corpora.of(everyScript))))
                .isEqualTo("b44d2107dd77b6b356f43e6172759384e5172be3afe251a416427b2263b0cae2");
    }

    @Test
    void aSystemKeepsItsNameWhenOthersGoUnlessItLostACollision() {
        PointSet all = grid(2_000);
        List<String> before = SystemNames.assign(all, new BitSet(), Map.of(), DEFAULTS, SEED);

        int moved = 0;
        for (int system = 0; system < all.size(); system += 10) {
            String alone = SystemNames.assign(all.select(new int[] {system}), new BitSet(), Map.of(), DEFAULTS, SEED)
                    .get(0);
            if (!alone.equals(before.get(system))) {
                moved++;
                assertThat(before.subList(0, system))
                        .anyMatch(earlier -> first(earlier).equals(first(alone)));
            }
        }
        assertThat(moved).isLessThan(20);
    }

    @Test
    void anotherSeedGivesOtherNames() {
        assertThat(SystemNames.assign(grid(10), new BitSet(), Map.of(), DEFAULTS, Seed.of("other")))
                .doesNotContainAnyElementsOf(SystemNames.assign(grid(10), new BitSet(), Map.of(), DEFAULTS, SEED));
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "5, 5", "12, 12", "20, 30"})
    void firstWordsKeepWithinTheLengths(int min, int max) {
        assertThat(SystemNames.assign(
                        grid(200), new BitSet(), Map.of(), new NamesConfig(null, min, max, 0, null), SEED))
                .allMatch(name -> name.length() >= min && name.length() <= max);
    }

    @Test
    void secondWordsStandAsWritten() {
        NamesConfig config = new NamesConfig(null, 4, 12, 1, " of the Deep ,, d'Or,Sextant 9,");

        assertThat(SystemNames.assign(grid(100), new BitSet(), Map.of(), config, SEED).stream()
                        .map(name -> name.substring(name.indexOf(' ') + 1))
                        .distinct())
                .containsExactlyInAnyOrder("of the Deep", "d'Or", "Sextant 9");
    }

    @Test
    void secondWordsOfCommasAloneAreRefused() {
        assertThatThrownBy(() -> SystemNames.assign(
                        grid(1), new BitSet(), Map.of(), new NamesConfig(null, 4, 12, 0.5, ", ,"), SEED))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining("names.secondWords");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {Corpora.ENGLISH, Corpora.RUSSIAN, Corpora.GREEK, Corpora.KANA, Corpora.HAN, Corpora.ONE_SYLLABLE
            })
    void fiftyExamplesNameTwelveThousandSystemsInTheirOwnLetters(String words) {
        Corpus corpus = Corpora.of(words);

        List<String> names = SystemNames.assign(grid(12_000), new BitSet(), Map.of(), using(corpus), SEED);

        assertThat(distinctFirstWords(names)).isEqualTo(12_000);
        String letters = words.toUpperCase(Locale.ROOT);
        assertThat(names)
                .noneMatch(corpus.names()::contains)
                .allMatch(name -> first(name).toUpperCase(Locale.ROOT).chars().allMatch(c -> letters.indexOf(c) >= 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {Corpora.RUSSIAN, Corpora.GREEK, Corpora.ENGLISH + " Großbach İzmir Iğdır Saint-Étienne"})
    void theCaseOfACorpusDoesNotMatter(String words) {
        List<String> names = SystemNames.assign(grid(500), new BitSet(), Map.of(), using(Corpora.of(words)), SEED);

        for (String recased : List.of(words.toUpperCase(Locale.ROOT), words.toLowerCase(Locale.ROOT))) {
            assertThat(SystemNames.assign(grid(500), new BitSet(), Map.of(), using(Corpora.of(recased)), SEED))
                    .isEqualTo(names);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ana Bo Cy", "A", "123 !!! NGC"})
    void aCorpusTooSmallSaysWhatToDo(String words) {
        assertThatThrownBy(
                        () -> SystemNames.assign(grid(100_000), new BitSet(), Map.of(), using(Corpora.of(words)), SEED))
                .isInstanceOf(GalaxyException.class)
                .hasMessageMatching("names.corpus .*; (add more|write names).*");
    }

    @Test
    void lengthsTooShortSayWhatToDo() {
        assertThatThrownBy(() -> SystemNames.assign(
                        grid(1_000), new BitSet(), Map.of(), new NamesConfig(null, 1, 2, 0, null), SEED))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining("names.maxLength");
    }

    private static NamesConfig using(Corpus corpus) {
        return new NamesConfig(corpus, 4, 12, 0.12, null);
    }

    private static String digest(PointSet systems, NamesConfig config) {
        return Digest.of(String.join("\n", SystemNames.assign(systems, new BitSet(), Map.of(), config, SEED))
                .getBytes(UTF_8));
    }

    private static long distinctFirstWords(List<String> names) {
        return names.stream()
                .map(name -> first(name).toUpperCase(Locale.ROOT))
                .distinct()
                .count();
    }

    private static String first(String name) {
        return name.split(" ", 2)[0];
    }

    private static PointSet grid(int count) {
        PointSet.Builder points = new PointSet.Builder();
        for (int point = 0; point < count; point++) {
            points.add(PointSet.pack(point / 300 - 150, point % 300 - 150));
        }
        return points.build();
    }
}
