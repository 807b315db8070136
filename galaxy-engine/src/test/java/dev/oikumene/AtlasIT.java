package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.CoreSite;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.view.text.ProfileWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtlasIT {
    @Test
    void canonShowsAsTextAndWhatIsCopiedChangesNothing(@TempDir Path temp) throws Exception {
        String chromium = Node.chromium();
        Galaxy plain = Fixtures.small();
        List<StarSystem> beyond =
                plain.systems().stream().filter(system -> !system.isOikumene()).toList();
        StarSystem west = beyond.get(0);
        String routes = "routes:\n  open: [[No, =Last Tavern], [=Last Tavern, 1e3]]\n";
        String canon = "systems:\n"
                + Resources.text(AtlasIT.class, "atlas-canon.yaml")
                        .indent(2)
                        .replace("CAPITAL", Writer.at(plain.capital()))
                        .replace("FAR", Writer.at(west))
                        .replace("ADDED", at(west.x() - 9, west.y() + 30))
                        .replace("NAMELESS", at(west.x() - 5, west.y()))
                        .replace("COLONY", Writer.at(beyond.get(50)));
        Galaxy galaxy = authored(temp.resolve("secret-file.yaml"), routes + canon);
        Path atlas = atlas(galaxy, temp.resolve("authored"));
        List<StarSystem> chosen = Stream.concat(
                        Stream.of("No", "1e3", "=Last Tavern", "</script>").map(galaxy::lookUp),
                        Stream.of(galaxy.systems().get(1), beyond.get(99)))
                .toList();
        Path copied = temp.resolve("copied.yaml");
        Node.test(
                "atlas-canon.test.mjs",
                Map.of(
                        "CHROMIUM", chromium,
                        "ATLAS", atlas.toString(),
                        "COPIED", copied.toString(),
                        "CHOSEN",
                                new ObjectMapper()
                                        .writeValueAsString(chosen.stream()
                                                .map(AtlasIT::shown)
                                                .toList())));

        String entries = Files.readString(copied);
        assertThat(authored(temp.resolve("instead.yaml"), routes + "systems:\n" + entries)
                        .hashes())
                .isEqualTo(galaxy.hashes());
        assertThat(authored(temp.resolve("beside.yaml"), routes + canon + entries)
                        .hashes())
                .isEqualTo(galaxy.hashes());
        assertThat(Files.readString(atlas)).doesNotContain("secret-file");
        assertThat(atlas(authored(temp.resolve("moved.yaml"), "# A comment\n" + canon + routes), temp.resolve("moved")))
                .hasSameBinaryContentAs(atlas);
    }

    @Test
    void aWholeSheetOfCanonBarelyGrowsTheAtlas(@TempDir Path temp) throws Exception {
        Path plain = atlas(Fixtures.small(), temp.resolve("plain"));
        Galaxy galaxy = authored(temp.resolve("sheet.csv"), Files.readString(plain.resolveSibling("systems.csv")));
        assertThat(Files.size(atlas(galaxy, temp.resolve("sheet")))).isLessThan(Files.size(plain) + 200);
    }

    private static String at(int x, int y) {
        return "[" + x + ", " + y + "]";
    }

    private static Galaxy authored(Path file, String canon) throws IOException {
        return Galaxy.generate(Fixtures.smallConfig("small").with("canon", Files.writeString(file, canon)));
    }

    private static Path atlas(Galaxy galaxy, Path parent) {
        return Fixtures.write(galaxy, parent).resolve("atlas.html");
    }

    private static Map<String, Object> shown(StarSystem system) {
        return Map.of(
                "name", system.name(),
                "tags", system.tags(),
                "notes", system.notes(),
                "hazards", system.hazards().stream().map(Hazard::label).toList());
    }

    /** A site of the core, and a far cell with a period of storm and one of following wind. */
    private static Map<String, Object> travel(Galaxy galaxy) {
        Voyages voyages = Voyages.of(galaxy);
        CoreSite site = voyages.coreSites().get(20);
        Point cell = new Point(-300, 200);
        List<Integer> byWeather = IntStream.range(0, 300)
                .boxed()
                .sorted(Comparator.comparingDouble(period -> voyages.weather(cell, period)))
                .toList();
        return Map.of(
                "site", site,
                "danger", voyages.danger(new Point(site.x(), site.y()), 40, galaxy.systems()),
                "cell", cell,
                "fair", byWeather.get(0),
                "foul", byWeather.get(299));
    }

    @Test
    void theAtlasWorksInARealBrowser(@TempDir Path temp) throws Exception {
        String chromium = Node.chromium();
        Galaxy galaxy = Fixtures.standard();
        Path atlas = Fixtures.write(galaxy, temp.resolve("standard")).resolve("atlas.html");
        String markup = "</script><!--<script><img src=x onerror=alert(1)>{{script}}$1";
        Galaxy awkward = Galaxy.generate(Fixtures.smallConfig("</title>" + markup)
                .with("names.secondWords", markup)
                .with("names.secondWordShare", 1)
                .with("bodies.enabled", false));
        StarSystem capital = galaxy.capital();
        StarSystem far = galaxy.systems().get(400);
        String partner = galaxy.chart().tradePartners().stream()
                .filter(trade -> trade.systemId().equals(capital.id()))
                .findFirst()
                .orElseThrow()
                .partnerId();
        Map<String, Object> expected = Map.of(
                "capital",
                        Map.of(
                                "name",
                                capital.name(),
                                "x",
                                capital.x(),
                                "y",
                                capital.y(),
                                "kelvins",
                                galaxy.bodies(capital).orElseThrow().planets().stream()
                                        .map(Planet::temperature)
                                        .toList(),
                                "people",
                                ProfileWords.POPULATION.of(
                                        capital.civilization().population())),
                "partner", galaxy.lookUp(partner).name(),
                "far", Map.of("name", far.name(), "x", far.x(), "y", far.y()),
                "cost", galaxy.findRoute(capital.position(), far.position()).cost(),
                "gardens",
                        galaxy.systems().stream()
                                .filter(system -> system.isOikumene()
                                        && system.tradeCodes().contains(TradeCode.GARDEN))
                                .count(),
                "icy",
                        galaxy.systems().stream()
                                .filter(system -> system.hazards().contains(Hazard.ICE))
                                .count(),
                "seed", awkward.config().seed(),
                "awkwardName", awkward.capital().name());

        assertThat(Files.size(atlas)).isLessThan(4_000_000);
        Node.test(
                "atlas.test.mjs",
                Map.of(
                        "CHROMIUM", chromium,
                        "ATLAS", atlas.toString(),
                        "AWKWARD",
                                Fixtures.write(awkward, temp.resolve("awkward"))
                                        .resolve("atlas.html")
                                        .toString(),
                        "TRAVEL", new ObjectMapper().writeValueAsString(travel(galaxy)),
                        "EXPECTED", new ObjectMapper().writeValueAsString(expected)));
    }
}
