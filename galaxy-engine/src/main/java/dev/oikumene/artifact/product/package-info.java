/** Internal. The worlds artifact: a folder for each world, filled by its products. */
@NullMarked
package dev.oikumene.artifact.product;

import org.jspecify.annotations.NullMarked;
