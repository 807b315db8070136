package dev.oikumene.world.continent.people;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.galaxy.naming.FamiliarNames;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Progress;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.FortyWorlds;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.continent.Continents;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Government;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Settlement;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettlementIT {
    private static final Conditions VACUUM = new Conditions(0, 250, 0, 2000);

    @Test
    void fortyWorldsAreSettledAsTheirProfilesSay() {
        Set<Settlement.Kind> seen = EnumSet.noneOf(Settlement.Kind.class);
        assertThat(FortyWorlds.configs("continent.rasterSize", 64)).allSatisfy(config -> {
            World world = FortyWorlds.world(config);
            Continent continent = Continents.of(world);
            Inhabitants inhabitants = inhabitants(continent);
            assertThat(PeopleRules.check(continent).values()).allMatch(List::isEmpty);
            assertThat(SettlementRules.check(continent, world.profile())).isEmpty();
            assertThat((double) inhabitants.population())
                    .isLessThanOrEqualTo(Math.pow(10, world.profile().population()));
            List<Feature.Kind> features =
                    continent.features().stream().map(Feature::kind).toList();
            if (world.profile().population() == 0) {
                assertThat(inhabitants.settlements()).containsOnly(Settlement.NONE);
                assertThat(inhabitants.governments()).containsOnly(Government.NONE);
                assertThat(continent.roads()).isEmpty();
                assertThat(features).doesNotContain(Feature.Kind.CAPITAL, Feature.Kind.TOWN, Feature.Kind.PORT);
            } else {
                assertThat(features).filteredOn(Feature.Kind.CAPITAL::equals).hasSameSizeAs(inhabitants.governments());
            }
            if (world.conditions().oceanShare() == 0) {
                assertThat(features).doesNotContain(Feature.Kind.PORT);
            }
            List<Settlement.Kind> kinds =
                    inhabitants.settlements().stream().map(Settlement::kind).toList();
            if (world.conditions().atmosphere() < 4 || world.conditions().atmosphere() > 9) {
                assertThat(kinds)
                        .isSubsetOf(
                                Settlement.Kind.NONE,
                                Settlement.Kind.OUTPOST,
                                Settlement.Kind.WARREN,
                                Settlement.Kind.DOME,
                                Settlement.Kind.ARCOLOGY);
            }
            seen.addAll(kinds);
        });
        assertThat(seen).contains(Settlement.Kind.NONE, Settlement.Kind.TOWN, Settlement.Kind.DOME);
    }

    @Test
    void morePeopleMakeMoreTownsAndRoads() {
        List<Continent> growing = Stream.of(1, 3, 5, 7)
                .map(digit -> settled(Conditions.STANDALONE, digit, 0, 4, 1))
                .toList();
        assertThat(growing.stream().map(continent -> inhabitants(continent).towns()))
                .startsWith(1L)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(growing.stream().map(continent -> continent.roads().size()))
                .startsWith(0)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(inhabitants(growing.get(1)).population()).isEqualTo(1000);
    }

    @Test
    void technologyAndAirDecideWhatIsBuilt() {
        Continent stoneAge = settled(Conditions.STANDALONE, 8, -4, 4, 1);
        assertThat(stoneAge.roads()).extracting(Road::kind).containsOnly(Road.Kind.TRACK);
        assertThat(largest(stoneAge)).isEqualTo(Settlement.Kind.VILLAGE);
        assertThat(largest(settled(Conditions.STANDALONE, 9, 2, 4, 1))).isEqualTo(Settlement.Kind.METROPOLIS);
        assertThat(largest(settled(VACUUM, 2, 2, 4, 1))).isEqualTo(Settlement.Kind.OUTPOST);
        assertThat(largest(settled(VACUUM, 5, 2, 4, 1))).isEqualTo(Settlement.Kind.DOME);
        assertThat(largest(settled(VACUUM, 5, -3, 4, 1))).isEqualTo(Settlement.Kind.WARREN);
    }

    @Test
    void governmentAndFactionsDecideTheRealms() {
        assertThat(inhabitants(settled(Conditions.STANDALONE, 7, 0, 13, 0)).governments())
                .containsExactly(Government.THEOCRACY);
        assertThat(inhabitants(settled(Conditions.STANDALONE, 7, 0, 4, 3)).governments())
                .containsExactlyInAnyOrder(Government.REPUBLIC, Government.FACTION, Government.FACTION);
        assertThat(inhabitants(settled(Conditions.STANDALONE, 7, 0, 7, 4)).governments())
                .hasSize(4)
                .containsOnly(Government.STATE);
    }

    @Test
    void theRulesNoticeAContinentThatIsNotOfItsProfile() {
        Continent busy = settled(Conditions.STANDALONE, 8, 0, 7, 4);
        assertThat(SettlementRules.check(busy, new WorldProfile(0, 0, 0, 0, 0)).toString())
                .contains("people live here", "settlements, but", "governments are not");
        assertThat(SettlementRules.check(busy, new WorldProfile(0, 8, -4, 4, 1)).toString())
                .contains("does not suit", "4 realms, but", "would build road");
        Continent empty = settled(VACUUM, 0, 0, 0, 0);
        Continent haunted = new Continent(
                empty.land(),
                empty.politics(),
                busy.roads(),
                busy.features().stream()
                        .filter(feature -> feature.location()
                                <= empty.politics().locations().size())
                        .toList(),
                empty.labels(),
                empty.influences(),
                empty.effective());
        assertThat(SettlementRules.check(haunted, new WorldProfile(0, 0, 0, 0, 0))
                        .toString())
                .contains("where nobody lives", "port without an open sea", "would build road");
    }

    @Test
    void familiarNamesAreScreenedOnlyOnRequest() {
        assertThat(familiarWords(false)).isPositive();
        assertThat(familiarWords(true)).isZero();
    }

    private static long familiarWords(boolean screen) {
        PlaceNames names = new PlaceNames(Seed.of("familiar"), screen);
        return Stream.generate(() -> names.next("camp").split(" ", 2)[0])
                .limit(3000)
                .filter(FamiliarNames::has)
                .count();
    }

    private static Continent settled(Conditions planet, int population, int technology, int government, int factions) {
        World alone = Planets.of("settled", "edition=2", "continent.rasterSize=128");
        World world = new World(
                alone.config(),
                alone.seed(),
                planet,
                new WorldProfile(0, population, technology, government, factions));
        return PeoplePipeline.settle(Lands.plain(world, 128, 64), world, Progress.SILENT);
    }

    private static Settlement.Kind largest(Continent continent) {
        return inhabitants(continent).settlements().stream()
                .max(Comparator.comparingLong(Settlement::population))
                .orElseThrow()
                .kind();
    }

    private static Inhabitants inhabitants(Continent continent) {
        return requireNonNull(continent.politics().inhabitants());
    }
}
