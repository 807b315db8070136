package dev.oikumene.artifact.continent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Damage;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinentProductIT {
    private static final ContinentProduct PRODUCT = new ContinentProduct();

    @ParameterizedTest
    @CsvSource({
        "0.5,288,6,province,64,50",
        "0.5,288,6,continent,128,5000",
        "0,250,0,province,128,300",
        "0.3,40,3,region,64,600",
        "0.1,700,11,province,64,300",
        "0.9,300,7,realm,128,50"
    })
    void anyPlanetAtAnyScaleReadsBackWithTheSameHashes(
            double ocean, int kelvin, int air, String preset, int cells, int km, @TempDir Path temp) {
        World world = Planets.of(
                new Conditions(ocean, kelvin, air, 5000),
                "odd-" + kelvin + km,
                "continent.preset=" + preset,
                "continent.rasterSize=" + cells,
                "continent.extent=" + km);
        Product.Made made = Products.write(PRODUCT, world, temp.resolve("out"));
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(PRODUCT, world, temp.resolve("out"), problems))
                .isEqualTo(made.layers());
        assertThat(problems).isEmpty();
    }

    @Test
    void aRenamedLocationIsCaught(@TempDir Path temp) throws IOException {
        World world = Planets.of("edited", "continent.rasterSize=64");
        Products.write(PRODUCT, world, temp.resolve("out"));
        Damage.edit(
                temp.resolve("out"),
                "w/continent/world.json",
                json -> json.withObject("/locations/0").set("name", json.at("/locations/1/name")));
        List<String> problems = new ArrayList<>();
        Products.verify(PRODUCT, world, temp.resolve("out"), problems);
        assertThat(String.join("\n", problems)).contains("used twice", "does not have the contentHash");
    }

    @Test
    void aDomeOnAGreenWorldAndAStrangeGovernmentAreCaught(@TempDir Path temp) throws IOException {
        World world = Planets.of("edited", "rules.settlementFromProfile=true", "continent.rasterSize=64");
        Products.write(PRODUCT, world, temp.resolve("out"));
        Damage.edit(temp.resolve("out"), "w/continent/world.json", json -> {
            json.withObject("/locations/0").put("settlement", "dome").put("population", 1);
            json.withObject("/realms/0").put("government", "theocracy");
        });
        List<String> problems = new ArrayList<>();
        Products.verify(PRODUCT, world, temp.resolve("out"), problems);
        assertThat(String.join("\n", problems))
                .contains("the dome of location 1 does not suit", "people live here", "governments are not those");
    }
}
