package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Resources;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GoldenHashesTest {
    static Stream<String> galaxies() {
        return Resources.text(GoldenHashesTest.class, "golden-hashes.txt")
                .lines()
                .filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("galaxies")
    void aSeedStillGivesTheLayersThatItGaveWhenReleased(String line) {
        String[] parts = line.split("\\|", 3);
        ConfigBuilder config = GalaxyConfig.builder().set("seed", parts[0]);
        pairs(parts[1]).forEach(config::set);

        Map<String, String> layers =
                new TreeMap<>(Galaxy.generate(config.build()).hashes().layers());
        layers.replaceAll((name, hash) -> hash.substring(0, 16));

        assertThat(layers).containsAllEntriesOf(pairs(parts[2]));
    }

    private static Map<String, String> pairs(String text) {
        return Pattern.compile("(\\S+)=(\\S+)")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
    }
}
