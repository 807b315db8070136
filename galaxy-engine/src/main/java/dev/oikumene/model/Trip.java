package dev.oikumene.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a voyage or a jump cost, to three decimals, and what befell it, in order. */
public record Trip(double cost, List<Event> events) {
    public Trip {
        events = List.copyOf(events);
    }

    /**
     * Something that happened.
     *
     * @param at the index of the path's cell, or the units flown of a jump
     * @param text a line that a game could print
     * @param systemId of the system that caused it, if one did
     */
    public record Event(
            String kind,
            int at,
            boolean harmful,
            String text,
            @Nullable String systemId) {}

    /**
     * A row of the table of events.
     *
     * @param cause a {@linkplain Hazard#label hazard}, or one of: anywhere, dust, spike, weather, tailwind, core,
     *     lawless, jump, gate, oikumene, lost_colony, hidden_enclave, uncharted
     * @param rate its chance in a cell of that cause, as a percentage
     * @param texts in which <code>{system}</code> stands for the name of the system that caused it
     */
    public record EventKind(String kind, String cause, boolean harmful, double rate, List<String> texts) {
        public EventKind {
            texts = List.copyOf(texts);
        }
    }
}
