package dev.oikumene.world.life;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A planet's species, where its plants grow, and its deposits. A species' id is its place in its list, from 1. */
public record Life(List<Plant> plants, List<PlantStand> stands, List<Creature> creatures, Deposits deposits) {
    /** A sentence for each rule that it breaks on such a planet. */
    public List<String> problems(Conditions planet) {
        List<String> problems = new ArrayList<>();
        if (!planet.allowsLife() && !(plants.isEmpty() && creatures.isEmpty())) {
            problems.add("there is life, though the planet cannot bear any");
        }
        if (stands.stream().anyMatch(stand -> stand.species() > plants.size())) {
            problems.add("a stand is of a species that does not exist");
        }
        creatures.stream()
                .filter(creature -> !creature.plan().isSound())
                .forEach(creature -> problems.add("the " + creature.name() + " is not mirrored, whole and headed"));
        byte[] kinds = deposits.kinds().cells();
        byte[] amounts = deposits.amounts().cells();
        if (IntStream.range(0, kinds.length)
                .anyMatch(cell ->
                        (kinds[cell] & 0xFF) > Mineral.NUMBERED.size() || (kinds[cell] == 0) != (amounts[cell] == 0))) {
            problems.add("a deposit lacks its mineral or its amount");
        }
        return problems;
    }

    /** The hashes of its layers, by name. */
    public Map<String, String> layers() {
        Digest flora = new Digest();
        for (Plant plant : plants) {
            flora.add(plant.name())
                    .add(plant.biome().name())
                    .add(plant.habit().name())
                    .add(plant.iterations())
                    .add(plant.hue());
            add(flora, plant.angle(), plant.ratio(), plant.trunk(), plant.height());
        }
        stands.forEach(stand -> add(
                flora.add(stand.species()), stand.latitude(), stand.longitude(), stand.scale(), stand.leafDensity()));
        Digest fauna = new Digest();
        for (Creature creature : creatures) {
            fauna.add(creature.name())
                    .add(creature.biome().name())
                    .add(String.join("", creature.plan().rows()));
            add(fauna.add(creature.behaviourRule()).add(creature.hue()), creature.size());
        }
        Digest ground = new Digest()
                .add(deposits.kinds().cells())
                .add(deposits.amounts().cells())
                .add(deposits.spawn());
        return Map.of("flora", flora.hex(), "fauna", fauna.hex(), "deposits", ground.hex());
    }

    private static void add(Digest digest, double... values) {
        Arrays.stream(values).forEach(value -> digest.add(Numbers.scaled(value, 3)));
    }
}
