package dev.oikumene.kernel;

import dev.oikumene.Agreement;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeedsAgreeIT {
    @Test
    void javaScriptHasTheSameSeedsAndDice(@TempDir Path temp) throws Exception {
        Agreement cases = new Agreement();
        for (int length = 0; length < 2200; length++) {
            String text = cases.random
                    .ints(length, 'a', length % 7 == 6 ? 0x500 : 'z')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            cases.add("text", List.of(text), Seed.of(text).value());
        }
        for (int index = 0; index < 2000; index++) {
            Seed seed = Seed.of("seed-" + index);
            long[] at = {cases.coordinate(), cases.coordinate(), cases.coordinate()};
            cases.add(
                    "children",
                    List.of("seed-" + index, at[0], at[1], at[2]),
                    List.of(
                            seed.derive(at[0]).value(),
                            seed.at(at[0], at[1], at[2]).unit()));
            Dice dice = seed.derive("dice").dice();
            int bound = 1 + cases.random.nextInt(1 << (index % 31));
            cases.add(
                    "dice",
                    List.of("seed-" + index, bound),
                    List.of(dice.bits(), dice.unit(), dice.below(bound), dice.roll(3, 6)));
        }
        cases.holdsIn("seeds.agreement.mjs", temp);
    }
}
