package dev.oikumene.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
    private static final String CONFIG =
            "// tuned\n{\n  \"seed\": \"Zoë\", # any text\n\n  \"stars\": {\"size\": [3000, 2e3], \"arms\": 3.0},\n  \"names\": {\"corpus\": \"names.txt\"},\n}\n";
    private static final String CORPUS = "# moons\nÉlara \n\n\tCarmé  # retrograde\nSinope\nÉlara";

    @TempDir
    Path temp;

    private GalaxyConfig read(String config, String corpus, Charset charset) throws IOException {
        Files.writeString(temp.resolve("names.txt"), corpus, charset);
        return GalaxyConfig.builder()
                .file(Files.writeString(temp.resolve("galaxy.json"), config, charset))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingsMarksAndLineEndsMakeNoDifference(String charset) throws IOException {
        GalaxyConfig expected = GalaxyConfig.of("Zoë")
                .with("stars.size.x", 3000)
                .with("stars.size.y", 2000)
                .with("stars.arms", 3)
                .with("names.corpus", new Corpus(List.of("Carmé", "Sinope", "Élara")));
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String corpus = Normalizer.normalize(CORPUS, Normalizer.Form.NFD);
                assertThat(read(
                                mark + CONFIG.replace("\n", end),
                                mark + corpus.replace("\n", end),
                                Charset.forName(charset)))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aLegacyCodePageIsNamed() {
        Charset windows = Charset.forName("windows-1252");
        assertThatThrownBy(() -> read(CONFIG, CORPUS, windows))
                .hasMessageContainingAll("galaxy.json", "line 3", "0xEB", "Windows-1252")
                .hasMessageNotContaining("seed is missing");
        assertThatThrownBy(() -> read(CONFIG.replace("ë", "e"), CORPUS, windows))
                .hasMessageContainingAll("names.corpus", "line 2", "save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "seed": "b"                          | seed is a duplicate key
            "costMap": {"fillProbability": 0,45} | fillProbability: "0,45" has a comma
            "stars": {"deg": NaN}                | stars.deg: "NaN" is not a number
            "stars": {"size": [1, 2, 3]}         | stars.size is a list of 3
            "stars": 5                           | stars is a section
            "stars": {"arms": {"a": 1}}          | stars.arms takes one value
            "route": {"maxRange": 1}             | did you mean routes?
            "zzz": 1                             | expected one of seed, edition, stars
            "names": {"corpus": "absent.txt"}    | absent.txt does not exist
            "names": {"minLength": 20}           | may not exceed names.maxLength
            "stars": {                           | line 1: not valid JSON
            """)
    void aMistakeIsNamedAsWhatItIs(String fields, String expected) {
        assertThatThrownBy(() -> read("{\"seed\": \"a\", " + fields + "}", CORPUS, UTF_8))
                .hasMessageContaining(expected);
    }

    @Test
    void aFileBeyondTheLimitIsRefused() {
        assertThatThrownBy(() -> read(" ".repeat(2 << 20), CORPUS, UTF_8))
                .hasMessageContaining("larger than the limit of 1 MB");
    }

    @Test
    void aGalaxysOwnMetadataRebuildsItWithItsCorpus() throws IOException {
        Corpus corpus = new Corpus(Fixtures.small().systems().stream()
                .limit(80)
                .map(StarSystem::name)
                .toList());
        GalaxyConfig config = Fixtures.smallConfig("${odd} 007 ")
                .with("names.corpus", corpus)
                .with("stars.turn", 0.1 + 0.2)
                .with("stars.limit", 900);
        Path folder = Fixtures.write(Galaxy.generate(config), temp);

        assertThat(GalaxyConfig.builder().file(folder.resolve("metadata.json")).build())
                .isEqualTo(config);
        assertThat(Galaxy.check(folder).config()).isEqualTo(config);
    }
}
