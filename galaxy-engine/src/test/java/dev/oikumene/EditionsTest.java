package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.Corpus;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Hashes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditionsTest {
    private static final GalaxyConfig FIRST = Fixtures.smallConfig("small");
    private static final GalaxyConfig SECOND = FIRST.with("edition", 2);

    private static GalaxyConfig withRulesOf(int edition, GalaxyConfig config) {
        ConfigBuilder<GalaxyConfig> builder = config.toBuilder();
        GalaxyConfig.parameters().stream()
                .filter(parameter -> !parameter.laterDefaults().isEmpty())
                .forEach(parameter -> builder.set(parameter.path(), parameter.defaultIn(edition)));
        return builder.build();
    }

    @Test
    void anEditionIsNothingButItsDefaults() {
        Hashes second = Galaxy.generate(SECOND).hashes();
        assertThat(second).isNotEqualTo(Fixtures.small().hashes());
        assertThat(Galaxy.generate(withRulesOf(2, FIRST)).hashes()).isEqualTo(second);
        assertThat(Galaxy.generate(withRulesOf(1, SECOND)).hashes())
                .isEqualTo(Fixtures.small().hashes());
    }

    @Test
    void retuningDustAndRoutesChangesNoSystem() {
        assertThat(Galaxy.generate(SECOND.with("costMap.fillProbability", 0.55).with("routes.maxRange", 9))
                        .systems())
                .isEqualTo(Galaxy.generate(SECOND).systems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "two", "0", "1.5"})
    void anUnknownEditionIsRefusedWithTheKnownOnes(String edition) {
        assertThatThrownBy(() -> FIRST.with("edition", edition))
                .hasMessageContainingAll("edition: \"" + edition, "known editions: 1, 2");
    }

    @Test
    void onlyAConfigurationWithoutAnEditionHearsOfTheNewerOne() {
        List<String> notes = new ArrayList<>();
        ConfigBuilder<GalaxyConfig> builder =
                GalaxyConfig.builder().set("seed", "a").reportingTo(notes::add);
        builder.build();
        builder.set("edition", 1).build();
        assertThat(notes).singleElement().asString().contains("<edition>2</edition>");
    }

    @Test
    void theLockHoldsTheEditionAndWhatDiffersFromItsDefaults() {
        Hashes hashes = Fixtures.small().hashes();
        LockFile lock = LockFile.empty()
                .with(
                        "galaxy",
                        hashes,
                        SECOND.with("profile.shapedRolls", false).values());
        assertThat(lock.differences("galaxy", hashes, SECOND.values()))
                .containsExactly("profile.shapedRolls: false -> true");
        assertThat(lock.differences("galaxy", hashes, FIRST.values())).contains("edition: 2 -> 1");
    }

    @ParameterizedTest
    @CsvSource({
        "profile.foremostCapital, breaks profile.foremostCapital",
        "profile.viableColonies, breaks profile.viableColonies",
        "profile.shapedRolls, dice do not give",
        "profile.plausibleWorlds, dice do not give",
        "profile.plausibleSocieties, dice do not give",
        "names.distinctInOikumene, one letter from another",
        "names.screenFamiliar, is a given name"
    })
    void theCheckFindsEachRuleBrokenInAGalaxyMadeWithoutIt(String rule, String finding) {
        Galaxy without = Fixtures.standard();
        assertThat(Fixtures.brokenRules(without.config().with(rule, true), without.chart()))
                .anyMatch(problem -> problem.contains(finding));
    }

    @Test
    void namesDifferInMoreThanTheirAccents() {
        GalaxyConfig accented = FIRST.with(
                        "names.corpus",
                        new Corpus(List.of(
                                "Bélan Belán Càrel Carél Dörin Dorín Máren Marèn Sølva Solvá Térin Terìn Lúmel Lumél"
                                        .split(" "))))
                .with("names.secondWordShare", 0);
        Function<GalaxyConfig, List<String>> typed = config -> Galaxy.generate(config).systems().stream()
                .map(system -> Normalizer.normalize(system.name(), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replace('ø', 'o'))
                .toList();
        List<String> first = typed.apply(accented);
        assertThat(new HashSet<>(first)).hasSizeLessThan(first.size());
        assertThat(typed.apply(accented.with("edition", 2))).doesNotHaveDuplicates();
    }
}
