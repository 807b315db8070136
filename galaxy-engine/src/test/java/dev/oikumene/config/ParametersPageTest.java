package dev.oikumene.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables in the manual are made from the code. Run with {@code -Ddocs.update} to rewrite them. */
class ParametersPageTest {
    private static final String HEAD = "| Parameter | Default | Allowed | Meaning |\n|---|---|---|---|\n";

    static Stream<Arguments> pages() {
        return Stream.of(
                Arguments.of("parameters", GalaxyConfig.parameters()),
                Arguments.of("worlds", WorldConfig.parameters()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theManualListsEveryParameterAsTheCodeDeclaresIt(String name, List<Parameter> parameters) throws IOException {
        Path page = Path.of("../docs/" + name + ".md");
        String table = parameters.stream()
                .map(parameter -> "| `" + parameter.path() + "` | " + parameter.defaultValue()
                        + (parameter.laterDefaults().isEmpty() ? "" : "; in edition 2, " + parameter.defaultIn(2))
                        + " | "
                        + parameter
                                .allowed()
                                .replaceFirst("^a (number from )?", "")
                                .replace(" from", ",") + " | " + parameter.description() + " |\n")
                .collect(Collectors.joining("", HEAD, ""));
        String text = Files.readString(page);
        String expected = text.substring(0, text.indexOf(HEAD)) + table;
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page, expected);
        }

        assertThat(Files.readString(page)).isEqualTo(expected);
    }
}
