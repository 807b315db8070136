package dev.oikumene;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.artifact.chart.BodiesJson;
import dev.oikumene.config.Corpus;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontierAgreesIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Agreement cases = new Agreement();

    @Test
    void javaScriptHasTheSameFrontierPricesAndFactions(@TempDir Path temp) throws Exception {
        for (int index = 0; index < 30_000; index++) {
            double a = 1 - cases.random.nextDouble();
            double b = 2 * cases.random.nextDouble() - 1;
            double angle = index % 9 == 0 ? (index % 80) * Math.PI / 2 + b * a * 1e-6 : 3e4 * b * a * a * a * a;
            cases.add(
                    "math",
                    List.of(a, b, angle),
                    List.of(
                            StrictMath.exp(-40 * a),
                            StrictMath.exp(6 * b),
                            StrictMath.log(a * 1e3),
                            StrictMath.pow(a, -1 / 1.35),
                            StrictMath.pow(a, 1.35),
                            StrictMath.cos(angle),
                            StrictMath.atan2(b, a - 0.5)));
        }
        GalaxyConfig tuned = Fixtures.smallConfig("Ωμέγα \uD83C\uDF0C").toBuilder()
                .set("edition", 2)
                .set("stars.center.x", -300.5)
                .set("stars.arms", 7)
                .set("bodies.minStarMass", 0.9)
                .set("bodies.minLivingStarMass", 0.5)
                .set("frontier.sectorsPerEarthlike", 1)
                .set("frontier.straysPerSector", 1)
                .build();
        List<GalaxyConfig> configs = List.of(
                Fixtures.small().config(),
                tuned.with(
                        "names.corpus",
                        corpus(
                                "Ærøskøbing Þórshöfn Łódź Ka'lani Saint-Éloi İzmir Straße Đà Œuvre"
                                        + " Αθήνα Κόρινθος Άργος Σπάρτη Νάξος Москва Йошкар-Ола Тверь Казань 東京 大阪 さくら 𠮷野 नई दिल्ली")),
                tuned.with("bodies.minStarMass", 0.01)
                        .with("names.minLength", 3)
                        .with("names.maxLength", 6)
                        .with("canon", forbiddingItsFirstNames(tuned, temp)));
        for (GalaxyConfig config : configs) {
            Galaxy galaxy = Galaxy.generate(config);
            Path home = temp.resolve("game" + configs.indexOf(config));
            cases.use(Fixtures.install(galaxy, null, home));
            for (StarSystem system : galaxy.systems().subList(0, 200)) {
                Object asInItsFile = JSON.readTree(
                        home.resolve("galaxy/systems/" + system.id() + ".json").toFile());
                Cycles cycles = Cycles.of(config);
                cases.add(
                        "galaxy",
                        List.of("charted", 0, 0, 0, 0, asInItsFile, -7),
                        List.of(cycles.price(Commodity.FOOD, system, -7), cycles.influence(system, -7)));
            }
            Frontier frontier = galaxy.frontier();
            for (int index = 0; index < 2500; index++) {
                place(frontier, Cycles.of(config), index);
            }
        }
        cases.holdsIn("frontier.agreement.mjs", temp);
    }

    /** Each word in several forms, so that there is enough to learn from. */
    private static Corpus corpus(String words) {
        return new Corpus(Pattern.compile(" ")
                .splitAsStream(words)
                .flatMap(word -> Stream.of(word, word + "ra", word + "mon", word + word))
                .toList());
    }

    private static Path forbiddingItsFirstNames(GalaxyConfig config, Path temp) throws IOException {
        Frontier frontier = Frontier.of(config.with("names.minLength", 3).with("names.maxLength", 6));
        List<String> names = frontier.within(900, 0, 0, 60).stream()
                .map(system -> frontier.name(system).toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        return Files.writeString(temp.resolve("canon.json"), JSON.writeValueAsString(Map.of("forbiddenNames", names)));
    }

    private void place(Frontier home, Cycles cycles, int index) throws IOException {
        Site site = new Site(
                index % 5 == 0 ? cases.coordinate() : 0,
                cases.coordinate(),
                cases.coordinate(),
                index % 4 == 0 ? cases.coordinate() : cases.random.nextInt(-99, 99));
        Frontier frontier = home.galaxy(site.galaxy());
        long x = site.x();
        long y = site.y();
        long z = site.z();
        long period = cases.coordinate();
        for (Commodity commodity : List.of(Commodity.values()).subList(index % 6, index % 6 + 3)) {
            add("price", site, cycles.price(commodity, site, period), commodity, period);
        }
        add("influence", site, cycles.influence(site, period), period);
        Frontier.Sector sector = frontier.sector(x, y, z);
        add(
                "sector",
                site,
                List.of(
                        frontier.isCharted(x, y, z),
                        frontier.exists(x, y, z),
                        frontier.density(x, y, z, 1, 1, 1)[0][0],
                        sector.metallicity(),
                        sector.age(),
                        sector.positions()));
        if (index % 20 == 0) {
            add(
                    "within",
                    site,
                    frontier.within(x, y, z, index % 23).stream()
                            .map(FrontierSystem::position)
                            .toList(),
                    index % 23);
        }
        for (FrontierSystem system : sector.systems()) {
            Site at = new Site(
                    site.galaxy(),
                    system.position().x(),
                    system.position().y(),
                    system.position().z());
            ObjectNode bodies = (ObjectNode) JSON.readTree(BodiesJson.line(new SystemBodies("", system.bodies())));
            add(
                    "system",
                    at,
                    Map.of(
                            "galaxy",
                            site.galaxy(),
                            "position",
                            system.position(),
                            "bodies",
                            bodies.without("systemId")));
            add("name", at, home.name(system));
            List<GameEvent> events = ColonyCases.events(at, cases.random);
            Object colony = home.profile(system)
                    .<Object>map(
                            world -> ColonyCases.answer(Overlay.of(events).applyTo(world, system.bodies(), 2), cycles))
                    .orElse("no world");
            add("colony", at, colony, events);
            if (index % 400 == 1 && !system.bodies().asteroidFields().isEmpty()) {
                add("asteroids", at, home.asteroids(system, 0));
            }
        }
    }

    private void add(String kind, Site site, Object answer, Object... more) throws IOException {
        cases.add(
                "galaxy",
                Stream.concat(Stream.of(kind, site.galaxy(), site.x(), site.y(), site.z()), Stream.of(more))
                        .toList(),
                answer);
    }
}
