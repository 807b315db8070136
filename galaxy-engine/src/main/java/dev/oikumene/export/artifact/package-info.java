/** Internal. Assembles the worlds artifact from its products, and proves it. */
@NullMarked
package dev.oikumene.export.artifact;

import org.jspecify.annotations.NullMarked;
