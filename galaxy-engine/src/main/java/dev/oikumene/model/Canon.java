package dev.oikumene.model;

import java.util.Map;

/**
 * What a writer has decided. It is read from the file or folder that the parameter {@code canon} names. Only the engine
 * implements it.
 */
public interface Canon {
    /**
     * What it decides, in one spelling, by subject: {@code "(212, -40)"} or an id for a system, and {@code "capital"},
     * {@code "forbiddenNames"}, {@code "routes.close"} or {@code "routes.open"}. Comments and order make no difference.
     */
    Map<String, String> decisions();

    /** The same for one world: {@code "forbiddenNames"}, and its places by subjects such as {@code "towns.12"}. */
    Map<String, String> decisions(String worldId);
}
