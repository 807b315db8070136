/** Internal. The stages that chart a galaxy, a package each, and the pipeline that orders them. */
@NullMarked
package dev.oikumene.galaxy;

import org.jspecify.annotations.NullMarked;
