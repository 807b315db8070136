/** Internal. A strategy map's files. */
@NullMarked
package dev.oikumene.artifact.strategy;

import org.jspecify.annotations.NullMarked;
