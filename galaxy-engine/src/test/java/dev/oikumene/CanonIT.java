package dev.oikumene;

import static dev.oikumene.Writer.at;
import static dev.oikumene.model.Classification.OIKUMENE;
import static dev.oikumene.model.Classification.UNINHABITED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.canon.EntryKeys;
import dev.oikumene.config.sheet.Spreadsheet;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.json.SchemaValidator;
import dev.oikumene.model.Canon;
import dev.oikumene.model.Classification;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanonIT {
    @TempDir
    Path temp;

    private Writer writer(int edition) {
        return new Writer(
                Galaxy.generate(Fixtures.smallConfig("small").with("edition", edition)), temp.resolve("canon"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEntryChangesNoOtherSystemButOneWhoseNameItTakes(int edition) {
        Writer writer = writer(edition);
        StarSystem great = writer.nth(OIKUMENE, 0);
        StarSystem thief = writer.nth(UNINHABITED, 1);
        StarSystem robbed = writer.nth(OIKUMENE, 2);
        StarSystem barred = writer.nth(UNINHABITED, 3);
        StarSystem removed = writer.nth(OIKUMENE, 4);
        Point added = writer.beside(great);
        Galaxy galaxy = writer.yaml(
                """
        capital: No
        forbiddenNames: [%s]
        systems:
          - {at: %s, name: No, population: 11, starport: A, tags: [seat, 1e3], notes: "it's <b>here</b>; --"}
          - {id: %s, name: %s}
          - {at: [%d, %d], add: true, name: =Last Tavern}
          - {at: %s, remove: true}
        routes:
          open: [[No, =Last Tavern]]
          close: [[No, %s]]
        """,
                barred.name().split(" ", -1)[0].toUpperCase(Locale.ROOT),
                at(great),
                thief.id(),
                robbed.name(),
                added.x(),
                added.y(),
                at(removed),
                at(writer.nth(OIKUMENE, 1)));

        assertThat(Writer.differing(writer.base(), galaxy))
                .containsExactlyInAnyOrder(
                        great.position(),
                        thief.position(),
                        robbed.position(),
                        barred.position(),
                        removed.position(),
                        added);
        StarSystem capital = galaxy.capital();
        assertThat(capital.name()).isEqualTo("No");
        assertThat(capital.planetary()).isEqualTo(great.planetary());
        assertThat(capital.tags()).containsExactly("seat", "1e3");
        assertThat(capital.tradeCodes()).contains(TradeCode.HIGH_POPULATION);
        assertThat(capital.economics().grossWorldProduct())
                .isEqualTo(capital.economics().perCapitaIncome() * 1_000_000_000L);
        assertThat(galaxy.station(capital)).isPresent();
        assertThat(galaxy.chart().routes())
                .filteredOn(route ->
                        route.path().start().equals(added) || route.path().end().equals(added))
                .hasSize(1);
        assertThat(galaxy.describe(capital)).contains("name, population, starport, tags, notes at ", "canon.yaml:4");
        assertThat(galaxy.hashes().layers()).containsKey("canon");

        Galaxy stored = writer.checked(galaxy);
        assertThat(stored.systems()).isEqualTo(galaxy.systems());
        assertThat(stored.config()).isEqualTo(galaxy.config());
        assertThat(Galaxy.generate(stored.config()).hashes()).isEqualTo(galaxy.hashes());
        assertThat(Fixtures.brokenRules(writer.base().config(), galaxy.chart()))
                .as("without its canon")
                .isNotEmpty();
        assertThat(Fixtures.brokenRules(galaxy.config(), writer.base().chart()))
                .as("a canon that was not followed")
                .anyMatch(problem -> problem.contains("does not have the population"));
    }

    @Test
    void laterDigitsFollowAnAuthoredOneWithTheirOwnDice() {
        Writer writer = writer(1);
        List<StarSystem> before = writer.base().systems().stream()
                .filter(system -> system.isOikumene()
                        && system.civilization().government() > 0
                        && system.civilization().government() < 14)
                .toList();
        Galaxy galaxy = writer.yaml(before.stream()
                .map(system -> "- {at: " + at(system) + ", technology: -3, population: "
                        + (system.civilization().population() + 1) + "}\n")
                .collect(Collectors.joining()));
        assertThat(before).hasSizeGreaterThan(20).allSatisfy(was -> {
            StarSystem.Civilization now = galaxy.system(was.id()).orElseThrow().civilization();
            assertThat(now.starport()).isLessThanOrEqualTo(1);
            assertThat(now.government()).isEqualTo(was.civilization().government() + 1);
        });
        assertThat(galaxy.hashes().layers()).doesNotContainKey("canon");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anyValuesInRangePassTheCheckAndReadBackFromTheSheet(int edition) throws IOException {
        Writer writer = writer(edition);
        Random random = new Random(edition);
        List<String> texts = List.of(
                "=SUM(A1)",
                "+1",
                "-x",
                "@home",
                "'quoted",
                "''",
                "1e3",
                "TRUE",
                "a,b;c",
                "say \\\"hi\\\"",
                "Ωμέγα",
                "[x]",
                "null");
        StringBuilder canon = new StringBuilder();
        for (StarSystem system : writer.base().systems()) {
            int index = writer.base().systems().indexOf(system);
            String text = texts.get(index % texts.size());
            canon.append("- at: " + at(system) + "\n  name: \"" + text + (index < texts.size() ? "" : " " + index)
                    + "\"\n  tags: [\"" + text + "\", b]\n  notes: \"\\t" + text + "\\n two \"\n");
            for (SystemField field : EntryKeys.AUTHORED) {
                if (field.type() instanceof FieldType.Whole range && random.nextInt(3) == 0) {
                    canon.append("  " + field.key() + ": " + random.nextInt(range.min(), range.max() + 1) + "\n");
                }
            }
            canon.append(
                    system.equals(writer.base().capital()) || random.nextInt(30) > 0
                            ? ""
                            : "  classification: "
                                    + List.of(Classification.values())
                                            .get(random.nextInt(4))
                                            .label() + "\n");
        }
        Point added = writer.beside(writer.base().capital());
        Galaxy galaxy =
                writer.yaml(canon + "- {at: [%d, %d], add: true, classification: oikumene}", added.x(), added.y());
        assertThat(galaxy.systems().get(0).name()).isEqualTo("=SUM(A1)");
        writer.checked(galaxy);

        Path sheet = temp.resolve("checked/galaxy/systems.csv");
        assertThat(writer.with(sheet).hashes()).isEqualTo(galaxy.hashes());
        assertThat(Spreadsheet.fromHeader(Files.readString(sheet), "", row -> true, 9999).orElseThrow().rows().stream()
                        .flatMap(row -> row.untrimmed().stream()))
                .noneMatch(cell -> cell.matches("(?s)[=+@\\t\\r].*|-\\D.*"))
                .contains("-1", "'=SUM(A1)");
    }

    @Test
    void aSheetReadsTheSameHoweverItWasSaved() throws IOException {
        Writer writer = writer(1);
        StarSystem system = writer.base().capital();
        String rows = "X|y|Name|Law Level|starport|tags|tradeCodes\r\n" + system.x() + "|" + system.y()
                + ".0|Île d'Or|3|b|\"one, two\"|Rich\r\n";
        Canon expected = writer.base()
                .config()
                .with(
                        "canon",
                        writer.file(
                                "a.json",
                                "{\"systems\": [{\"at\": " + at(system)
                                        + ", \"name\": \"Île d'Or\", \"lawLevel\": 3, \"starport\": 4, \"tags\": [\"one\", \"two\"]}]}"))
                .canon();
        for (String separator : List.of(",", ";", "\t")) {
            for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32")) {
                for (String frame : List.of(
                        "%s",
                        "Our \"best\", places||\r\n||\r\n%s||\r\n\r\nLast edited, in spring\r\n", "\n%sThe end||\n")) {
                    Path file = Files.writeString(
                            temp.resolve("SHEET.CSV"),
                            String.format(Locale.ROOT, frame, rows).replace("|", separator),
                            Charset.forName(charset));
                    assertThat(writer.base().config().with("canon", file).canon())
                            .as(separator + charset + frame)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void commentsOrderAliasesAndFilesDecideNothing() {
        Writer writer = writer(1);
        String one = at(writer.nth(OIKUMENE, 0));
        String two = at(writer.nth(OIKUMENE, 1));
        GalaxyConfig whole = writer.base()
                .config()
                .with(
                        "canon",
                        writer.file(
                                "a.yml",
                                "forbiddenNames: [A, B]\nsystems: [{at: " + one + ", size: 3, name: X}, {at: " + two
                                        + ", size: 3}]"));
        writer.file(
                "a.yml",
                "# The second first\nsystems:\n- &small {size: 3, at: " + two + "}\n- {<<: *small, at: " + one
                        + "}\nforbiddenNames: B");
        writer.file("b.JSON", "{\"forbiddenNames\": [\"A\"], \"systems\": [{\"name\": \"X\", \"at\": " + one + "}]}");
        writer.file("._a.yml", "{");
        assertThat(whole.with("canon", writer.folder()).values()).isEqualTo(whole.values());
    }

    @Test
    void everyMistakeIsInOneMessageWithItsLine() {
        Writer writer = writer(1);
        StarSystem capital = writer.base().capital();
        StarSystem lonely = writer.nth(OIKUMENE, 0);
        String closings = writer.base().chart().routes().stream()
                .filter(route -> route.originId().equals(lonely.id())
                        || route.destinationId().equals(lonely.id()))
                .map(route -> "[" + route.originId() + ", " + route.destinationId() + "]")
                .collect(Collectors.joining(", "));
        Point empty = writer.beside(capital);
        assertThatThrownBy(() -> writer.yaml(
                        """
        systems:
          - {at: [%d, %d], name: Nowhere}
          - {at: %s, size: 3, name: Twice}
          - {id: %s, size: 4}
          - {at: %s, name: TWICE}
          - {at: %3$s, popultion: 9, tradeCodes: [Rich]}
          - {at: %3$s, population: 13, starport: F}
          - {at: %3$s, add: true}
          - {name: Lost}
        routes:
          open: [[Twice, Nobody]]
          close: [%6$s]
        capital: %7$s
        """,
                        empty.x(),
                        empty.y(),
                        at(capital),
                        capital.id(),
                        at(lonely),
                        closings,
                        at(writer.nth(UNINHABITED, 0))))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContainingAll(
                        "canon.yaml:2: there is no system at " + empty + ". The nearest are ",
                        "canon.yaml:4: size of",
                        "canon.yaml:5: the name \"TWICE\" is given twice",
                        "canon.yaml:6: \"popultion\" is an unknown field; did you mean population?",
                        "canon.yaml:6: tradeCodes follows from other fields",
                        "canon.yaml:7: population is \"13\"; expected a whole number from 0 to 12",
                        "canon.yaml:7: starport is \"F\"",
                        "already; leave out add",
                        "canon.yaml:9: an entry says once",
                        "canon.yaml:11: \"Nobody\" is not an authored name",
                        "canon.yaml:12: closing the route",
                        "fall apart",
                        "canon.yaml:13: the capital");
        assertThatThrownBy(() -> writer.yaml("- {at: %s, remove: true}", at(capital)))
                .hasMessageContaining("canon.yaml:1: this takes the capital");
    }

    static Stream<Arguments> excesses() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(level -> "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        return Stream.of(
                Arguments.of("a.yaml", laughs, "values that aliases stand for"),
                Arguments.of("a.yaml", "a: &a [*a]", "no earlier anchor"),
                Arguments.of("a.yaml", "[".repeat(9999), "levels of nesting"),
                Arguments.of("a.json", "[".repeat(9999), "levels of nesting"),
                Arguments.of("a.yaml", "a".repeat(200_000), "characters in a line"),
                Arguments.of("a.csv", "x,y\n" + "1,1\n".repeat(250_001), "past the limit"),
                Arguments.of("a.yaml", "a:\n\t- b", "a.yaml:2: not valid YAML"),
                Arguments.of("a.csv", "x,y,name\n1,2,\"open\n3,4,b", "a.csv:2: a cell's quotes"),
                Arguments.of("a.csv", "name\nA", "has no header"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("excesses")
    void whatCannotBeReadIsRefusedBeforeAnyStarIsPlaced(String name, String text, String reason) {
        Path file = new Writer(Fixtures.small(), temp).file(name, text);
        assertThatThrownBy(() -> Fixtures.small().config().with("canon", file))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theSchemaAcceptsAnArtifactsCanonAndFindsASlip() throws IOException {
        Writer writer = writer(1);
        Path artifact = Fixtures.write(
                writer.yaml(
                        "{capital: A, systems: [{at: %s, name: A, starport: A, tags: [b]}], worlds: {home: {towns: {3: B}}}}",
                        at(writer.base().capital())),
                temp);
        String schema = Files.readString(artifact.resolve("schema/canon.schema.json"));
        SchemaValidator validator = new SchemaValidator(name -> schema);
        String canon = Files.readString(artifact.resolve("canon.json"));
        assertThat(validator.violations("canon", JsonValue.parse(canon, ""))).isEmpty();
        assertThat(validator.violations(
                        "canon", JsonValue.parse(canon.replace("\"starport\": 5", "\"size\": 11, \"sise\": 1"), "")))
                .hasSize(2);
    }
}
