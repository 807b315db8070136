package dev.oikumene.model;

/** Who lives in a system. All but the first make up the Beyond. */
public enum Classification {
    OIKUMENE("oikumene"),
    UNINHABITED("uninhabited"),
    LOST_COLONY("lost_colony"),
    HIDDEN_ENCLAVE("hidden_enclave");

    private final String label;

    Classification(String label) {
        this.label = label;
    }

    /** As written in JSON and SQL. */
    public String label() {
        return label;
    }
}
