/** Internal. Triangle meshes, and the planet as one. */
@NullMarked
package dev.oikumene.world.mesh;

import org.jspecify.annotations.NullMarked;
