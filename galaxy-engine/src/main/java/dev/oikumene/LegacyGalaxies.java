package dev.oikumene;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.LegacySystem;
import dev.oikumene.system.legacy.Tribonacci;
import java.util.List;

/** The eight galaxies of 256 systems that the Tribonacci generator makes from three 16-bit words. */
public final class LegacyGalaxies {
    private static final int GALAXIES = 8;

    private final Tribonacci start;

    private LegacyGalaxies(Tribonacci start) {
        this.start = start;
    }

    /** The galaxies of 1984. */
    public static LegacyGalaxies classic() {
        return of(0x5A4A, 0x0248, 0xB753);
    }

    public static LegacyGalaxies of(int first, int second, int third) {
        if ((first | second | third) >>> 16 != 0) {
            throw new GalaxyException("Each word of a legacy seed must be from 0 to 65535, but they are "
                    + List.of(first, second, third));
        }
        return new LegacyGalaxies(new Tribonacci(first, second, third));
    }

    /** The systems of a galaxy from 0 to 7, by index. */
    public List<LegacySystem> systems(int galaxy) {
        if (galaxy < 0 || galaxy >= GALAXIES) {
            throw new GalaxyException("A legacy galaxy must be from 0 to 7, but is " + galaxy);
        }
        Tribonacci state = start;
        for (int jump = 0; jump < galaxy; jump++) {
            state = state.nextGalaxy();
        }
        return state.systems();
    }
}
