package dev.oikumene.galaxy.naming;

import dev.oikumene.kernel.Dice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sounds that followed one context in the corpus, each as often as it did. A draw backs off to a shorter context
 * the more readily the less evidence this one has, as in Witten-Bell smoothing.
 */
final class NextSounds {
    /** How much is remembered, and how many examples the chance to back off is worth, at first and per daring. */
    enum Context {
        TWO_SOUNDS(24, 16),
        ONE_SOUND(32, 16),
        LAST_LETTER(0, 2),
        NOTHING(0, 0);

        private final int escape;
        private final int escapePerDaring;

        Context(int escape, int escapePerDaring) {
            this.escape = escape;
            this.escapePerDaring = escapePerDaring;
        }
    }

    final List<Sound> inner = new ArrayList<>();
    final List<Sound> endings = new ArrayList<>();
    final @Nullable NextSounds shorter;
    final Context context;

    NextSounds(@Nullable NextSounds shorter, Context context) {
        this.shorter = shorter;
        this.context = context;
    }

    /** Counts the sound here and in every shorter context. */
    void add(Sound sound, boolean ending) {
        (ending ? endings : inner).add(sound);
        if (shorter != null) {
            shorter.add(sound, ending);
        }
    }

    /** An ending or an inner sound, or null if the corpus has none. */
    @Nullable
    Sound draw(Dice dice, boolean ending, int daring) {
        List<Sound> seen = ending ? endings : inner;
        if (!seen.isEmpty()) {
            int pick = dice.below(seen.size() + context.escape + context.escapePerDaring * daring);
            if (pick < seen.size()) {
                return seen.get(pick);
            }
        }
        return shorter == null ? null : shorter.draw(dice, ending, daring);
    }
}
