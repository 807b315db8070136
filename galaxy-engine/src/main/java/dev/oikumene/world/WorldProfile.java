package dev.oikumene.world;

import dev.oikumene.model.StarSystem;

/** What a surface takes from its system's profile, as the profile's digits. */
public record WorldProfile(int resources, int population, int technology, int government, int factions) {
    /** For a world that stands alone: ten million people in an industrial age, divided among several states. */
    public static final WorldProfile STANDALONE = new WorldProfile(0, 7, -2, 7, 3);

    /** The profile describes the main world. The other planets share its resources, but nobody lives on them. */
    static WorldProfile of(StarSystem system, boolean mainWorld) {
        StarSystem.Civilization people = system.civilization();
        int resources = system.attributes().resources();
        return mainWorld && people.population() > 0
                ? new WorldProfile(
                        resources,
                        people.population(),
                        system.attributes().technology(),
                        people.government(),
                        people.factions())
                : new WorldProfile(resources, 0, 0, 0, 0);
    }
}
