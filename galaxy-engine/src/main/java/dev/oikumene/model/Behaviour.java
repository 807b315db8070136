package dev.oikumene.model;

import java.util.Set;

/**
 * A creature's mind: an elementary automaton on a ring of six cells, one for each sense. A state is those cells as
 * bits, and starts at 0.
 *
 * @param rule from 0 to 255, as {@code fauna.json} gives it
 */
public record Behaviour(int rule) {
    private static final int CELLS = 6;

    /** What a creature notices. */
    public enum Sense {
        HUNGRY(0),
        SEES_PLAYER(1),
        SEES_PREDATOR(2),
        HEALTH_LOW(3),
        NEAR_WATER(4),
        NIGHT(5);

        private final int bit;

        Sense(int cell) {
            bit = 1 << cell;
        }
    }

    /** What it does, most urgent first. Each answers one sense. */
    public enum Action {
        FLEE(Sense.SEES_PREDATOR),
        ATTACK(Sense.SEES_PLAYER),
        EAT(Sense.HUNGRY),
        SLEEP(Sense.NIGHT),
        IDLE(Sense.HEALTH_LOW),
        MOVE_TOWARD(Sense.NEAR_WATER);

        private final Sense cause;

        Action(Sense cause) {
            this.cause = cause;
        }
    }

    /** The state to keep for the next tick, and what to do in this one. */
    public record Step(int state, Action action) {}

    public Behaviour {
        if (rule < 0 || rule > 255) {
            throw new IllegalArgumentException("A rule runs from 0 to 255, not " + rule);
        }
    }

    /** Each sense flips its cell, the rule runs once, and the most urgent sense whose cell is then live is acted on. */
    public Step step(int state, Set<Sense> senses) {
        int felt = senses.stream().mapToInt(sense -> sense.bit).sum();
        int ring = (state ^ felt) & ((1 << CELLS) - 1);
        int unrolled = (ring << (CELLS + 1)) | (ring << 1) | (ring >> (CELLS - 1));
        int next = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            next |= ((rule >> ((unrolled >> cell) & 7)) & 1) << cell;
        }
        for (Action action : Action.values()) {
            if ((next & felt & action.cause.bit) != 0) {
                return new Step(next, action);
            }
        }
        return new Step(next, Action.IDLE);
    }
}
