package dev.oikumene.config;

/** A value for each axis. One number in a configuration sets both. */
public record Pair(double x, double y) {}
