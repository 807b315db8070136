package dev.oikumene.model;

import dev.oikumene.kernel.EnumText;
import java.util.List;

/**
 * The profile of a main world anywhere: in the frontier, or after a game's events. Its parts are those of a {@link StarSystem}.
 *
 * @param mainWorld the index of the planet that it describes; -1 for the system's first asteroid field
 */
public record SystemProfile(
        Site site,
        String name,
        int mainWorld,
        Habitation classification,
        StarSystem.Attributes attributes,
        StarSystem.Planetary planetary,
        StarSystem.Civilization civilization,
        List<TradeCode> tradeCodes,
        StarSystem.Economics economics,
        List<Hazard> hazards) {
    public SystemProfile {
        tradeCodes = List.copyOf(tradeCodes);
        hazards = List.copyOf(hazards);
    }

    /** Who lives there now: a {@link Classification}, or a colony that a game's events founded. */
    public enum Habitation {
        OIKUMENE,
        UNINHABITED,
        LOST_COLONY,
        HIDDEN_ENCLAVE,
        COLONY;

        public static Habitation of(Classification generated) {
            return valueOf(generated.name());
        }

        /** As written in JSON and SQL. */
        public String label() {
            return EnumText.of(this);
        }
    }
}
