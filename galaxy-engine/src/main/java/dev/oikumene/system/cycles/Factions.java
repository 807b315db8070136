package dev.oikumene.system.cycles;

import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The shares of influence that the factions hold in a place. */
public final class Factions {
    public static final int COUNT = 6;
    // How sharply a lead in strength becomes a lead in influence.
    private static final double CONTRAST = 3;

    private Factions() {}

    /** Only the {@code present} factions with the deepest roots in a place have a share; roots never change. */
    public static List<Double> influence(Seed seed, Site site, long period, int present) {
        double[] roots = new double[COUNT];
        Arrays.setAll(roots, faction -> DriftNoise.at(seed.derive("roots").derive(faction), site, 0));
        double[] strength = new double[COUNT];
        double total = 0;
        List<Integer> ranked = IntStream.range(0, COUNT)
                .boxed()
                .sorted(Comparator.comparingDouble(faction -> -roots[faction]))
                .limit(present)
                .toList();
        for (int faction : ranked) {
            strength[faction] =
                    StrictMath.exp(CONTRAST * (roots[faction] + DriftNoise.at(seed.derive(faction), site, period)));
            total += strength[faction];
        }
        List<Double> shares = new ArrayList<>();
        for (double own : strength) {
            shares.add(own == 0 ? 0 : own / total);
        }
        return List.copyOf(shares);
    }
}
