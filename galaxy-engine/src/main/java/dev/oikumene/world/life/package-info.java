/** Internal. A planet's plants, creatures and deposits. */
@NullMarked
package dev.oikumene.world.life;

import org.jspecify.annotations.NullMarked;
