package dev.oikumene.model;

import java.util.List;

/** Who lives in a system. All but the first make up the Beyond. */
public enum Classification {
    OIKUMENE("oikumene"),
    UNINHABITED("uninhabited"),
    LOST_COLONY("lost_colony"),
    HIDDEN_ENCLAVE("hidden_enclave"),
    /** Founded by a game's events. Only an overlay gives it. */
    COLONY("colony");

    /** The classes that a chart can have. */
    public static final List<Classification> CHARTED = List.of(OIKUMENE, UNINHABITED, LOST_COLONY, HIDDEN_ENCLAVE);

    private final String label;

    Classification(String label) {
        this.label = label;
    }

    /** As written in JSON and SQL. */
    public String label() {
        return label;
    }
}
