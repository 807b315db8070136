package dev.oikumene.artifact.life;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.Node;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Behaviour;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.WorldProfile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeProductIT {
    @ParameterizedTest
    @CsvSource({"110,0.5,6", "108,0,5", "0,1,6", "30,0,0"})
    void itReadsBackWithTheSameHashes(int rule, double ocean, int air, @TempDir Path temp) {
        World world = Planets.of(new Conditions(ocean, 280, air, 5000), "life", "rule=" + rule);
        Product.Made made = Products.write(new LifeProduct(), world, temp.resolve("out"));
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(new LifeProduct(), world, temp.resolve("out"), problems))
                .isEqualTo(made.layers());
        assertThat(problems).isEmpty();
    }

    @Test
    void writtenFilesAreHeldToTheirPlanetAndItsResources(@TempDir Path temp) {
        World world = Planets.of(new Conditions(0.4, 295, 10, 5000), "mould", "edition=2");
        Products.write(new LifeProduct(), world, temp.resolve("out"));
        List<String> problems = new ArrayList<>();
        Products.verify(new LifeProduct(), world, temp.resolve("out"), problems);
        assertThat(problems).isEmpty();
        World other = new World(
                world.config(), world.seed(), new Conditions(0.4, 295, 11, 5000), new WorldProfile(3, 0, 0, 0, 0));
        Products.verify(new LifeProduct(), other, temp.resolve("out"), problems);
        assertThat(problems)
                .anyMatch(problem -> problem.endsWith("(Mould heath) cannot live on this planet"))
                .anyMatch(problem -> problem.startsWith("amounts.png adds up to"));
    }

    @Test
    void itsMeshesAreValidAndItsScriptBehavesAsJavaDoes(@TempDir Path temp) throws Exception {
        Products.write(new LifeProduct(), Planets.of("life", "rule=30"), temp.resolve("out"));
        Node.test("gltf.test.mjs", Map.of("FOLDER", temp.resolve("out").toString()));
        Dice dice = Seed.of("ticks").dice();
        List<List<Object>> ticks = new ArrayList<>();
        for (int tick = 0; tick < 5000; tick++) {
            int rule = dice.below(256);
            int state = dice.below(64);
            Set<Behaviour.Sense> senses = Stream.of(Behaviour.Sense.values())
                    .filter(sense -> dice.below(3) == 0)
                    .collect(Collectors.toSet());
            Behaviour.Step step = new Behaviour(rule).step(state, senses);
            ticks.add(List.of(rule, state, senses, step.state(), step.action()));
        }
        new ObjectMapper().writeValue(temp.resolve("ticks.json").toFile(), ticks);
        Node.test("behaviour.test.mjs", Map.of("FOLDER", temp.toString()));
    }
}
