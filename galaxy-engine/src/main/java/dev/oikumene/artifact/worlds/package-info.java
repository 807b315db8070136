/** Internal. Assembles the worlds artifact from its products, and proves it. */
@NullMarked
package dev.oikumene.artifact.worlds;

import org.jspecify.annotations.NullMarked;
