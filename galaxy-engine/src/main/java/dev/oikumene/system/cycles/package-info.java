/** Internal. What changes with time: markets, factions, and the replay of a game's events. */
@NullMarked
package dev.oikumene.system.cycles;

import org.jspecify.annotations.NullMarked;
