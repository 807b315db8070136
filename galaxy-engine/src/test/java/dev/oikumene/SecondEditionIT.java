package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SecondEditionIT {
    @ParameterizedTest
    @MethodSource("dev.oikumene.FiftySeedsIT#seeds")
    void aDefaultGalaxyIsFitToShip(int seed) {
        Galaxy galaxy = Galaxy.generate(GalaxyConfig.of("seed-" + seed).with("edition", 2));
        List<StarSystem> oikumene =
                galaxy.systems().stream().filter(StarSystem::isOikumene).toList();
        Function<Predicate<StarSystem>, Double> share =
                test -> oikumene.stream().filter(test).count() / 250.0;

        assertThat(share.apply(system -> system.civilization().population() == 6))
                .isBetween(0.02, 0.4);
        assertThat(share.apply(system -> system.civilization().population() >= 9))
                .isBetween(0.03, 0.4);
        assertThat(share.apply(system -> system.attributes().technology() == 1)).isLessThanOrEqualTo(0.6);
        assertThat(oikumene.stream()
                        .map(system -> system.attributes().technology())
                        .distinct())
                .containsExactlyInAnyOrder(1, 2, 3, 4);
        assertThat(share.apply(
                        system -> galaxy.bodies(system).orElseThrow().star().type() == Star.Type.M))
                .isLessThanOrEqualTo(0.5);

        StarSystem capital = galaxy.capital();
        assertThat(capital.civilization().starport()).isEqualTo(5);
        assertThat(capital.planetary().atmosphere()).isBetween(4, 9);
        assertThat(oikumene)
                .filteredOn(system -> system.civilization().population()
                        >= Math.max(9, capital.civilization().population()))
                .containsExactly(capital);

        assertThat(galaxy.systems())
                .filteredOn(system -> system.classification() == Classification.LOST_COLONY)
                .hasSizeBetween(700, 1100)
                .allMatch(system -> system.planetary().atmosphere() >= 4
                        && system.planetary().atmosphere() <= 9
                        && system.planetary().hydrography() > 0
                        && system.civilization().population() <= 9);
        assertThat(galaxy.systems())
                .allMatch(system -> system.attributes().environment() > -2
                        || !system.hazards().isEmpty());

        List<String> words = oikumene.stream()
                .map(system -> system.name().split(" ", -1)[0].toLowerCase(Locale.ROOT))
                .toList();
        for (int one = 0; one < words.size(); one++) {
            String word = words.get(one);
            assertThat(words.subList(0, one)).as(word).noneMatch(other -> aLetterApart(word, other));
        }
        assertThat(galaxy.systems().stream()
                        .map(system -> system.name().split(" ", -1)[0])
                        .filter(Set.of(
                                "Kevin", "Martin", "Corinne", "Marion", "Darius", "Caladan", "Corwin", "Solaris",
                                "Tamriel", "Valinor")::contains))
                .isEmpty();
        assertThat(Fixtures.brokenRules(galaxy.config(), galaxy.chart())).isEmpty();
    }

    /** What is left of each, once their common start and end are gone, is a letter at most. */
    private static boolean aLetterApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int same = 0;
        while (same < shorter && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        for (int back = 1;
                same < shorter && one.charAt(one.length() - back) == other.charAt(other.length() - back);
                back++) {
            same++;
        }
        return Math.max(one.length(), other.length()) - same <= 1;
    }
}
