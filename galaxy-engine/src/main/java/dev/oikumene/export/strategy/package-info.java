/** Internal. A strategy map's files. */
@NullMarked
package dev.oikumene.export.strategy;

import org.jspecify.annotations.NullMarked;
