package dev.oikumene.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The table in the manual is made from the code. Run with {@code -Ddocs.update} to rewrite it. */
class ParametersPageTest {
    private static final String HEAD = "| Parameter | Default | Allowed | Meaning |\n|---|---|---|---|\n";

    @Test
    void theManualListsEveryParameterAsTheCodeDeclaresIt() throws IOException {
        Path page = Path.of("../docs/parameters.md");
        String table = GalaxyConfig.parameters().stream()
                .map(parameter -> "| `" + parameter.path() + "` | " + parameter.defaultValue() + " | "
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
