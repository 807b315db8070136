package dev.oikumene.view.world;

import dev.oikumene.world.terrain.GlobePlace;
import java.util.List;

/**
 * Something that a product has at a place of its globe.
 *
 * @param product the one whose part of the page it leads to
 * @param label a few characters if it has no outline, since they stand in a pin
 * @param colour as 0xRRGGBB
 * @param outline a closed line round it, or nothing
 */
public record MapMark(
        String product, String label, String title, int colour, GlobePlace centre, List<GlobePlace> outline) {}
