package dev.oikumene.system.legacy;

import dev.oikumene.model.LegacySystem;
import java.util.ArrayList;
import java.util.List;

/** Three 16-bit words, from whose bits a system is read. The formulas are those of Elite, by Braben and Bell. */
public record Tribonacci(int first, int second, int third) {
    private static final int SYSTEMS = 256;
    private static final int STEPS_A_SYSTEM = 4;
    private static final List<LegacySystem.Economy> ECONOMIES = List.of(LegacySystem.Economy.values());
    private static final List<LegacySystem.Government> GOVERNMENTS = List.of(LegacySystem.Government.values());
    // Thirty-two pairs of letters; a dot is silent.
    private static final String SYLLABLES = "..lexegezacebisousesarmaindirea.eratenberalavetiedorquanteisrion";

    public List<LegacySystem> systems() {
        List<LegacySystem> systems = new ArrayList<>();
        Tribonacci state = this;
        for (int index = 0; index < SYSTEMS; index++) {
            systems.add(state.system(index));
            for (int step = 0; step < STEPS_A_SYSTEM; step++) {
                state = state.next();
            }
        }
        return List.copyOf(systems);
    }

    /** Each byte turns left by a bit, so the ninth galaxy is the first. */
    public Tribonacci nextGalaxy() {
        return new Tribonacci(turn(first), turn(second), turn(third));
    }

    private static int turn(int word) {
        return ((word << 1) & 0xFEFE) | ((word >> 7) & 0x0101);
    }

    private Tribonacci next() {
        return new Tribonacci(second, third, (first + second + third) & 0xFFFF);
    }

    private LegacySystem system(int index) {
        int x = second >> 8;
        int y = first >> 8;
        int government = (second >> 3) & 7;
        // Anarchies and feudal worlds are never rich.
        int economy = (y & 7) | (government <= 1 ? 2 : 0);
        int industry = 7 - economy;
        int tech = industry + (x & 3) + (government + 1) / 2;
        int population = 4 * tech + economy + government + 1;
        int productivity = 8 * (industry + 3) * (government + 4) * population;
        int radius = 256 * (((third >> 8) & 15) + 11) + x;
        return new LegacySystem(
                index,
                name(),
                x,
                y,
                ECONOMIES.get(economy),
                GOVERNMENTS.get(government),
                tech + 1,
                population,
                productivity,
                radius);
    }

    private String name() {
        StringBuilder letters = new StringBuilder();
        Tribonacci state = this;
        for (int left = (first & 0x40) == 0 ? 3 : 4; left > 0; left--) {
            int pair = 2 * ((state.third >> 8) & 31);
            letters.append(SYLLABLES, pair, pair + 2);
            state = state.next();
        }
        String name = letters.toString().replace(".", "");
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
