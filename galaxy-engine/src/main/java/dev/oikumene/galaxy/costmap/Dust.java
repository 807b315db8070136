package dev.oikumene.galaxy.costmap;

import dev.oikumene.model.CostMap;

/** The cost map, with the counts that cannot be read back from its levels. */
public record Dust(CostMap costMap, int carvedCells, int openCells) {}
