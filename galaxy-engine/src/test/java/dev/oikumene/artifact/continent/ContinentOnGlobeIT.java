package dev.oikumene.artifact.continent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.Damage;
import dev.oikumene.Fixtures;
import dev.oikumene.artifact.globe.GlobeProduct;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.png.Png;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.model.Progress;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.FortyWorlds;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.Continents;
import dev.oikumene.world.continent.land.GlobeAgreement;
import dev.oikumene.world.continent.land.GlobeChart;
import dev.oikumene.world.continent.land.LandPipeline;
import dev.oikumene.world.continent.land.LandRules;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.continent.people.PeopleRules;
import dev.oikumene.world.terrain.GlobePlace;
import dev.oikumene.world.terrain.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContinentOnGlobeIT {
    private static final ContinentProduct PRODUCT = new ContinentProduct();
    private static final List<String> PRESETS = List.of("province", "region", "realm", "continent");

    static IntStream forty() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("forty")
    void everyContinentIsAPartOfItsGlobe(int index) {
        int width = index % 5 == 0 ? 320 : 128;
        WorldConfig config = FortyWorlds.configs(
                        "globe.mapWidth", width, "continent.rasterSize", 64, "continent.preset", PRESETS.get(index % 4))
                .get(index);
        World world = FortyWorlds.world(config);
        Continent continent = Continents.of(world);
        Land land = continent.land();
        Whereabouts where = Objects.requireNonNull(land.whereabouts());
        Surface globe = Surface.of(world, width, width / 2);
        int changed = 0;
        double warmer = 0;
        for (int cell = 0; cell < 64 * 64; cell++) {
            int pixel = pixel(land.plan(), where.centre(), cell, width);
            boolean sea = land.waters().mask().cells()[cell] == Waters.SEA;
            changed += sea == (globe.elevation().cells()[pixel] < 0) ? 0 : 1;
            warmer += where.kelvin().cells()[cell] - globe.temperature().cells()[pixel];
        }
        assertThat(changed).isLessThanOrEqualTo(64 * 64 / 10);
        assertThat(Math.abs(warmer) / (64 * 64))
                .isLessThan(0.015 * world.conditions().temperature());
        assertThat(GlobeAgreement.withMaps(land, where, chart(globe.elevation()), chart(globe.moisture())))
                .isEmpty();
        assertThat(LandRules.check(land).values()).allMatch(List::isEmpty);
        assertThat(PeopleRules.check(continent).values()).allMatch(List::isEmpty);
    }

    /** By Snyder's inverse formulas for the azimuthal equidistant projection. */
    private static int pixel(ContinentPlan plan, GlobePlace centre, int cell, int width) {
        double x = plan.centre(cell).x - plan.extentKm() / 2;
        double y = plan.extentKm() / 2 - plan.centre(cell).y;
        double rho = Math.hypot(x, y);
        double c = rho / plan.conditions().radiusKm();
        double phi = Math.toRadians(centre.latitude());
        double north = Math.asin(Math.cos(c) * Math.sin(phi) + y * Math.sin(c) * Math.cos(phi) / rho);
        double east = Math.toRadians(centre.longitude())
                + Math.atan2(x * Math.sin(c), rho * Math.cos(phi) * Math.cos(c) - y * Math.sin(phi) * Math.sin(c));
        return ((int) ((0.5 - north / Math.PI) * width / 2)) * width
                + Math.floorMod((int) Math.floor((0.5 + east / (2 * Math.PI)) * width), width);
    }

    private static GlobeChart chart(FloatGrid map) {
        return new GlobeChart(map.width(), pixel -> map.cells()[pixel]);
    }

    @ParameterizedTest
    @CsvSource({
        "0,250,0,1700,90,0",
        "0,300,6,6000,-90,180",
        "1,290,6,6000,10,-180",
        "0.02,290,6,400,40,179.99",
        "0.02,236,10,6000,0,0"
    })
    void polesRocksOceansAndMoonsBuild(
            double ocean, int kelvin, int air, int radius, double north, double east, @TempDir Path temp)
            throws IOException {
        World world = world(
                new Conditions(ocean, kelvin, air, radius),
                "continent.latitude=" + north,
                "continent.longitude=" + east);
        Path out = temp.resolve("out");
        Product.Made made = Products.write(PRODUCT, world, out);
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(PRODUCT, world, out, problems)).isEqualTo(made.layers());
        assertThat(problems).isEmpty();
        JsonNode json = Fixtures.json(out.resolve("w/continent/world.json"));
        assertThat(json.get("latitude").asDouble()).isEqualTo(north);
        assertThat(json.get("longitude").asDouble()).isEqualTo(east);
        if (ocean == 0 || kelvin < 250) {
            assertThat(json.get("features").findValuesAsText("kind")).doesNotContain("port");
            assertThat(json.get("rivers")).isEmpty();
            assertThat(json.get("lakes")).isEmpty();
        }
    }

    @Test
    void whatCannotBeMappedIsRefused() {
        assertThatThrownBy(() -> shape(world(new Conditions(0, 200, 0, 400), "continent.extent=2400")))
                .hasMessageContainingAll("larger than its planet", "continent.extent of at most 1777");
        Conditions wet = new Conditions(0.95, 288, 6, 6371);
        assertThatThrownBy(() -> shape(world(wet, "continent.latitude=0", "continent.longitude=0")))
                .hasMessageContaining("latitude 0, longitude 0 is open sea");
        assertThatThrownBy(() -> world(wet, "continent.latitude=0")).hasMessageContaining("both or neither");
        assertThatThrownBy(() -> Planets.of("old", "continent.latitude=0", "continent.longitude=0"))
                .hasMessageContaining("need edition 2");
    }

    @Test
    void checkNoticesAnotherGlobeOrPlanet(@TempDir Path temp) throws IOException {
        World world = world(Conditions.STANDALONE, "globe.mapWidth=256", "continent.preset=realm");
        Path out = temp.resolve("out");
        Products.write(List.of(PRODUCT, new GlobeProduct()), world, out);
        assertThat(problems(world, out)).isEmpty();
        assertThat(problems(new World(world.config(), world.seed(), new Conditions(0, 330, 6, 6371)), out))
                .contains("it has a sea", "rivers or lakes", "its temperature");
        WorldConfig elsewhere = world(Conditions.STANDALONE, "continent.latitude=1", "continent.longitude=2")
                .config();
        assertThat(problems(World.standalone(elsewhere), out)).contains("does not lie at latitude 1, longitude 2");

        byte[] plateau = new byte[2 * 256 * 128];
        Arrays.fill(plateau, (byte) 0xF0);
        for (String file : List.of("w/globe/height.png", "w/globe/moisture.png")) {
            Files.write(out.resolve(file), Png.grey16(256, 128, plateau));
            Damage.reseal(out, file);
        }
        assertThat(problems(world, out)).contains("about land and sea", "its heights", "its moisture");

        Damage.edit(out, "w/continent/world.json", json -> json.remove("latitude"));
        assertThat(problems(world, out)).contains("no latitude");
    }

    private static String problems(World world, Path out) {
        List<String> problems = new ArrayList<>();
        Products.verify(PRODUCT, world, out, problems);
        return String.join("\n", problems);
    }

    private static Land shape(World world) {
        return LandPipeline.shape(world, Progress.SILENT);
    }

    private static World world(Conditions planet, String... settings) {
        List<String> all = new ArrayList<>(List.of("edition=2", "continent.rasterSize=64"));
        all.addAll(List.of(settings));
        return Planets.of(planet, "placed", all.toArray(String[]::new));
    }
}
