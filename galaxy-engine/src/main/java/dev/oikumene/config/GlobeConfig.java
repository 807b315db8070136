package dev.oikumene.config;

/** The whole planet: maps, meshes and life. */
public record GlobeConfig(
        @Setting(value = "1024", min = 64, max = 2048, doc = "Width of the maps in pixels; their height is half of it.")
        int mapWidth,

        @Setting(value = "4", min = 0, max = 4, doc = "The finest level of detail to make meshes for.")
        int detail) {}
