package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiftySeedsIT {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, 50);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDefaultGalaxyHasThePromisedShape(int seed) {
        Chart chart = Galaxy.generate(GalaxyConfig.of("seed-" + seed)).chart();
        List<StarSystem> systems = chart.systems();

        assertThat(systems.size()).isBetween(10_000, 13_000);
        assertThat(systems.stream().map(StarSystem::position).distinct().count())
                .isEqualTo(systems.size());
        assertThat(systems.stream()
                        .map(system -> system.name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count())
                .isEqualTo(systems.size());
        assertThat(systems.stream()
                        .map(system -> UUID.fromString(system.id()))
                        .filter(id -> id.version() == 4 && id.variant() == 2)
                        .distinct()
                        .count())
                .isEqualTo(systems.size());

        List<StarSystem> oikumene =
                systems.stream().filter(StarSystem::isOikumene).toList();
        assertThat(oikumene).hasSize(250).allMatch(system -> system.position().distanceTo(new Point(0, 0)) > 130);
        assertThat(reachable(chart))
                .isEqualTo(oikumene.stream().map(StarSystem::id).collect(Collectors.toSet()));

        double beyond = systems.size() - 250;
        assertThat(chart.count(Classification.UNINHABITED) / beyond).isCloseTo(0.85, within(0.015));
        assertThat(chart.count(Classification.LOST_COLONY) / beyond).isCloseTo(0.08, within(0.011));
        assertThat(chart.count(Classification.HIDDEN_ENCLAVE) / beyond).isCloseTo(0.07, within(0.011));
    }

    private static Set<String> reachable(Chart chart) {
        Set<String> reached = new HashSet<>(Set.of(chart.capitalId()));
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            for (Route route : chart.routes()) {
                if (reached.contains(route.originId()) || reached.contains(route.destinationId())) {
                    reached.addAll(List.of(route.originId(), route.destinationId()));
                }
            }
        }
        return reached;
    }
}
