/** Internal. Lays a writer's canon over what was generated or kept. */
@NullMarked
package dev.oikumene.galaxy.canon;

import org.jspecify.annotations.NullMarked;
