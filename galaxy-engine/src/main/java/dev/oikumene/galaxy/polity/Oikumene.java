package dev.oikumene.galaxy.polity;

import dev.oikumene.kernel.PointSet;
import java.util.BitSet;

/**
 * The civilised systems.
 *
 * @param capital the index, among all stars, of the first one chosen
 * @param membership a bit for each star's index
 */
public record Oikumene(int capital, BitSet membership, PointSet members) {}
