package dev.oikumene.model;

/** A way from galaxy 0 to another, and back. */
public record Gate(Site from, Site to) {}
