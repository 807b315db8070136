package dev.oikumene.config.canon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParsedCanonTest {
    @Test
    void aSecondCapitalMakesAnotherCanonUnlessItIsSpeltTheSame() {
        ParsedCanon one = CanonFiles.parse("a.yaml", "capital: [1, 2]");
        assertThat(CanonFiles.parse("a.yaml", "capital: [1, 2]\n---\ncapital: [3, 4]"))
                .isNotEqualTo(one);
        assertThat(CanonFiles.parse("a.yaml", "capital: [1, 2]\n---\ncapital: [1, 2]"))
                .isEqualTo(one);
    }

    @Test
    void aFileIsReadHoweverDeepItsFolder(@TempDir Path temp) throws IOException {
        Path deep = Files.createDirectories(temp.resolve("a/".repeat(12)));
        Files.writeString(deep.resolve("names.yaml"), "forbiddenNames: [Kevin]");
        assertThat(GalaxyConfig.of("deep").with("canon", temp).canon().decisions())
                .containsEntry("forbiddenNames", "Kevin");
    }

    @Test
    void aGamesOwnImplementationIsRefusedWithTheWayToReadOne() {
        Canon own = new Canon() {
            @Override
            public Map<String, String> decisions() {
                return Map.of();
            }

            @Override
            public Map<String, String> decisions(String worldId) {
                return Map.of();
            }
        };
        assertThatThrownBy(() -> ParsedCanon.of(own))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining("config.with(\"canon\", path)");
    }
}
