/** Internal. Stars, planets and asteroids. */
@NullMarked
package dev.oikumene.system.physics;

import org.jspecify.annotations.NullMarked;
