package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.model.Planet;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.view.text.ProfileWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtlasIT {
    @Test
    void theAtlasWorksInARealBrowser(@TempDir Path temp) throws Exception {
        Path chromium = Node.require("chromium", "chromium-browser", "google-chrome");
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
                "seed", awkward.config().seed(),
                "awkwardName", awkward.capital().name());

        assertThat(Files.size(atlas)).isLessThan(4_000_000);
        Node.test(
                "atlas.test.mjs",
                Map.of(
                        "CHROMIUM", chromium.toString(),
                        "ATLAS", atlas.toString(),
                        "AWKWARD",
                                Fixtures.write(awkward, temp.resolve("awkward"))
                                        .resolve("atlas.html")
                                        .toString(),
                        "EXPECTED", new ObjectMapper().writeValueAsString(expected)));
    }
}
