package dev.oikumene.model;

/**
 * One of an Oikumene system's best trading partners.
 *
 * @param rank 1 for the best
 * @param volume the bilateral trade number, a logarithmic scale in steps of 0.5
 * @param legs the fewest routes that lead from the system to its partner
 */
public record TradePartner(String systemId, int rank, String partnerId, double volume, int legs) {}
