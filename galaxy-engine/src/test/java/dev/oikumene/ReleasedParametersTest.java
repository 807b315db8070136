package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.WorldConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released parameter keeps its path, kind and defaults, and every value that it allowed. */
class ReleasedParametersTest {
    private static final String FILE = "parameters.tsv";
    private static final Pattern RANGE = Pattern.compile("(-?[\\d.]+) to (-?[\\d.]+)");
    private static final Map<String, Parameter> CURRENT = new LinkedHashMap<>();

    /** Also leaves the list that a new release would keep. */
    @BeforeAll
    static void listTheParameters() throws IOException {
        GalaxyConfig.parameters().forEach(parameter -> CURRENT.put(parameter.path(), parameter));
        WorldConfig.parameters().forEach(parameter -> CURRENT.put("world." + parameter.path(), parameter));
        StringBuilder list = new StringBuilder();
        CURRENT.forEach((path, parameter) -> list.append(String.join(
                        "\t",
                        path,
                        parameter.kind().name(),
                        parameter.defaultValue(),
                        parameter.allowed(),
                        parameter.defaultIn(2)))
                .append('\n'));
        Files.writeString(Path.of("target", FILE), list);
    }

    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void noneIsRemovedChangedOrNarrowed(Path release) throws IOException {
        assertThat(Files.readAllLines(release.resolve(FILE))).isNotEmpty().allSatisfy(line -> {
            String[] released = line.split("\t", -1);
            Parameter now = CURRENT.get(released[0]);

            assertThat(now).as("the parameter").isNotNull();
            assertThat(now.kind().name()).as("its kind").isEqualTo(released[1]);
            assertThat(now.defaultValue()).as("its default").isEqualTo(released[2]);
            assertThat(covers(now, released[3])).as("now " + now.allowed()).isTrue();
            if (released.length > 4) {
                assertThat(now.defaultIn(2)).as("its default in edition 2").isEqualTo(released[4]);
            }
        });
    }

    private static boolean covers(Parameter now, String allowed) {
        if (now.kind() == Parameter.Kind.CHOICE) {
            return choices(now.allowed()).containsAll(choices(allowed));
        }
        Matcher old = RANGE.matcher(allowed);
        Matcher range = RANGE.matcher(now.allowed());
        return !range.find()
                || (old.find()
                        && Double.parseDouble(range.group(1)) <= Double.parseDouble(old.group(1))
                        && Double.parseDouble(range.group(2)) >= Double.parseDouble(old.group(2)));
    }

    private static List<String> choices(String allowed) {
        return List.of(allowed.replaceFirst("^one of ", "").split(", ", -1));
    }
}
