package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Default galaxies through every check. docs/testing.md tells how to run a thousand. */
class ManySeedsIT {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everySeedPassesItsCheck(int edition, @TempDir Path folder) throws Exception {
        List<String> seeds = IntStream.rangeClosed(1, Integer.getInteger("sweep.seeds." + edition, 1))
                .mapToObj(seed -> "seed=seed-" + seed + "|edition=" + edition)
                .toList();

        assertThat(Sweep.outcomes(folder, seeds)).hasSameSizeAs(seeds).containsOnly(Sweep.PASSED);
    }
}
