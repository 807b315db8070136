package dev.oikumene.galaxy.profile;

import dev.oikumene.kernel.Dice;
import dev.oikumene.model.fields.SystemField;
import java.util.function.IntSupplier;

/** A system's dice, which show the same when its profile is rolled again with other digits before them. */
final class RecordedDice {
    private static final int RUNGS = 5;
    private static final int FIELDS = SystemField.ALL.size();
    private static final int NOT_ROLLED = 0;

    private final Dice dice;
    private final int[] shown = new int[FIELDS + RUNGS];

    RecordedDice(Dice dice) {
        this.dice = dice;
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
    int roll(SystemField field, int count, int sides) {
        return roll(field.ordinal(), count, sides);
    }

    int twoDice(SystemField field) {
        return roll(field, 2, 6);
    }

    /** 4dF: four dice that each show -1, 0 or 1. */
    int fate(SystemField field) {
        return roll(field, 4, 3) - 8;
    }

    /** 3d6 for each rung of the starport's ladder in turn. */
    IntSupplier ladder() {
        int[] rung = {FIELDS};
        return () -> roll(rung[0]++, 3, 6);
    }

    private int roll(int slot, int count, int sides) {
        if (shown[slot] == NOT_ROLLED) {
            shown[slot] = dice.roll(count, sides);
        }
        return shown[slot];
    }
}
