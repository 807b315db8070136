package dev.oikumene.world.continent.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.Ground;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlaceNamesIT {
    @Test
    void thereIsRoomFor160000NamesOfOneBiome() {
        PlaceNames names = new PlaceNames(Seed.of("many"), false);
        assertThat(Stream.generate(() -> names.next(Ground.FOREST.label()).toLowerCase(Locale.ROOT))
                        .limit(160_000)
                        .distinct()
                        .count())
                .isEqualTo(160_000);
    }
}
