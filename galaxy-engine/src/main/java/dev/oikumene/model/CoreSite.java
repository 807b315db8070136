package dev.oikumene.model;

/** A place in the core that is worth its danger. {@code richness} runs from 1 to 100. */
public record CoreSite(String name, String kind, int x, int y, int richness, String text) {}
