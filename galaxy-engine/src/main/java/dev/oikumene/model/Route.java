package dev.oikumene.model;

/**
 * A known two-way route between Oikumene systems, stored from the lesser id to the greater.
 *
 * @param cost rounded to three decimals
 * @param bridge whether it exceeds the range and exists only to keep the network in one piece
 */
public record Route(String originId, String destinationId, double cost, Track path, boolean bridge) {}
