/** Internal. Seeds, dice, noise, grids, searches and parallel loops that every layer shares. */
@NullMarked
package dev.oikumene.kernel;

import org.jspecify.annotations.NullMarked;
