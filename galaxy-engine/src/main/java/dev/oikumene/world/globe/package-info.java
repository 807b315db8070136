/** Internal. A planet's maps as whole numbers, and their hashes. */
@NullMarked
package dev.oikumene.world.globe;

import org.jspecify.annotations.NullMarked;
