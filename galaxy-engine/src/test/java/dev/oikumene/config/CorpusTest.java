package dev.oikumene.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusTest {
    private static final List<String> NAMES = List.of(
            "Brandoria",
            "Branwyn",
            "Kel'Tor",
            "Élara",
            "New Carthane",
            "Osvane",
            "Saint-Ombre",
            "Tirunel",
            "Ulmira",
            "Sabrion",
            "Dovesk",
            "Halcary",
            "Pemloth",
            "Virasco",
            "Genneth",
            "Ordalis");
    private static final List<String> GLOSSES =
            List.of("quiet river", "old harbour town", "the high pass", "salt marsh", "hill of crows");

    /** A line for each name, from a pattern with NAME, GLOSS and NUMBER in it. */
    private static String each(String pattern) {
        return IntStream.range(0, NAMES.size())
                .mapToObj(at -> pattern.replace("NAME", NAMES.get(at))
                        .replace("GLOSS", GLOSSES.get(at % GLOSSES.size()))
                        .replace("NUMBER", "" + (at + 1)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String wrapped(int aLine, String end) {
        return IntStream.range(0, NAMES.size())
                .mapToObj(at -> NAMES.get(at) + (at % aLine == aLine - 1 ? end : ", "))
                .collect(Collectors.joining());
    }

    static Stream<String> lists() {
        Stream<String> lines = Stream.of(
                        "NAME",
                        "NAME,",
                        "\"NAME\"",
                        "\"NAME\",",
                        "“NAME”",
                        "'NAME'",
                        "NAME;;",
                        "\tNAME",
                        "NAME.",
                        "NAME (GLOSS)",
                        "NAME (GLOSS, or (so) they say)",
                        "NAME (GLOSS",
                        "NAME [GLOSS]",
                        "NAME[NUMBER]",
                        "NAME - GLOSS",
                        "NAME – GLOSS, by the sea",
                        "NAME—GLOSS",
                        "NAME: GLOSS",
                        "NAME = GLOSS",
                        "NAME // GLOSS",
                        "NAME # GLOSS",
                        "NAME \"GLOSS\"",
                        "NAME, GLOSS",
                        "NAME,\"GLOSS, no #1\"",
                        "NAME;GLOSS, by the sea",
                        "NAME\tGLOSS",
                        "NAME     GLOSS",
                        "NAME | GLOSS",
                        "GLOSS,NAME",
                        "NUMBER,NAME,GLOSS",
                        "NAME,Welsh",
                        "NUMBER. NAME",
                        "NUMBER)\tNAME",
                        "a) NAME",
                        "NUMBER. NAME - GLOSS",
                        "• NAME",
                        "o\tNAME",
                        "- NAME",
                        "* **NAME**: GLOSS",
                        "- [NAME](https://example.org/a)",
                        "[[NAME]]",
                        "NAME\u00a0",
                        "NAME&nbsp;",
                        "NAME<br>",
                        "<li><a href=\"#top\">NAME</a> (GLOSS)<sup>a</sup></li>")
                .map(CorpusTest::each);
        Stream<String> whole = Stream.of(
                String.join(", ", NAMES),
                String.join(";", NAMES),
                String.join("\t", NAMES),
                String.join(" | ", NAMES),
                String.join(" · ", NAMES),
                String.join(", ", NAMES) + ", ...",
                String.join(", ", NAMES).replace(", Ordalis", " and Ordalis."),
                "Towns: " + String.join(", ", NAMES),
                each("NAME (GLOSS),").replace('\n', ' '),
                each("NAME - GLOSS;").replace('\n', ' '),
                wrapped(5, "\n"),
                wrapped(3, ",\n"),
                "[\"" + String.join("\", \"", NAMES) + "\"]",
                "name\n" + each("NAME"),
                "Names:\n" + each("NAME"),
                "My galaxy\n\n" + each("NAME"),
                "List of towns\n" + each("NAME") + "\nPage 1 of 1\nhttps://example.org/towns",
                "name,meaning\n" + each("NAME,GLOSS"),
                "Meaning;NAME\r\n" + each("GLOSS;NAME"),
                "sep=;\nid;System name\n" + each("NUMBER;NAME"),
                "#,name,meaning\n" + each("NUMBER,NAME,GLOSS"),
                "Town,Meaning\n" + each("NAME,GLOSS"),
                "Our \"best\" towns,,\n,,\nname,alias,notes\n" + each("NAME,Other NUMBER,\"GLOSS,\nat last\"")
                        + ",,\nTotal,16,\n",
                "| Name | Meaning |\n|---|---|\n" + each("| NAME | GLOSS |"),
                "<html><head><title>Towns</title><style>td{color:red}</style></head><body><h1>Towns</h1><p>Some towns.</p><table><tr><th>Name</th><th>Meaning</th></tr>"
                        + each("<tr>\n<td>NAME</td>\n<td>GLOSS</td></tr>")
                                .replace("É", "&Eacute;")
                                .replace("'", "&#39;")
                        + "</table></body></html>",
                each("NAME")
                        .replace('\'', '’')
                        .replace('-', '‑')
                        .replace("an", "a\u00adn")
                        .replace("ir", "i\u200br"),
                each("NAME").replace('\n', '\u000b'),
                each("NAME").replace('\n', '\r'));
        return Stream.concat(lines, whole);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void aListReadsAsTheCleanOneHoweverItWasKept(String text) {
        assertThat(Corpus.parse(text, "names.txt").names()).containsExactlyInAnyOrderElementsOf(NAMES);
    }

    @Test
    void aCleanListKeepsEveryWordOfItsLongerNames() {
        List<String> names = List.of(
                "Port of the winds",
                "Stow-on-the-Wold",
                "61 Cygni",
                "St. Ives",
                "Louis VIII",
                "Sea and Sky",
                "van der Meer",
                "Total Eclipse",
                "Λάρισα",
                "京都",
                "Place",
                "No Name");
        assertThat(Corpus.parse(String.join("\n", names), "names.txt")).isEqualTo(new Corpus(names));
    }

    @Test
    void twoColumnsOfNamesAreRefusedWithTheReason() {
        assertThatThrownBy(() -> Corpus.parse("Brandoria,Kelmar\nOsvane,Tirunel\nUlmira,Sabrion", "names.csv"))
                .hasMessageContainingAll("names.csv, line 1", "A (\"Brandoria\"), B (\"Kelmar\")", "header \"name\"");
        assertThatThrownBy(() -> Corpus.parse("first name,last name\nOsvane,Tirunel", "names.csv"))
                .hasMessageContaining("ambiguous");
    }

    @Test
    void theOldReadingCanBeAskedForAndIsHowAnArtifactsOwnCorpusIsRead(@TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("names.txt"), each("NAME (GLOSS)"));
        List<String> notes = new ArrayList<>();
        ConfigBuilder<GalaxyConfig> builder =
                Fixtures.smallConfig("a").toBuilder().set("names.corpus", file).reportingTo(notes::add);
        assertThat(builder.build().names().corpus()).isEqualTo(new Corpus(NAMES));
        GalaxyConfig old = builder.set("names.corpusReading", "lines").build();
        assertThat(old.names().corpus().names()).contains("Brandoria (quiet river)");
        assertThat(notes)
                .containsExactly(
                        "Read 16 names from " + file + ": one a line",
                        "Read 16 names from " + file + ": each line as it stands");

        Path artifact = Fixtures.write(Galaxy.generate(old.with("names.corpusReading", "auto")), temp);
        assertThat(Galaxy.read(artifact).config().names().corpus())
                .isEqualTo(old.names().corpus());
        assertThat(GalaxyConfig.builder()
                        .file(artifact.resolve("metadata.json"))
                        .build()
                        .names()
                        .corpus())
                .isEqualTo(old.names().corpus());
    }
}
