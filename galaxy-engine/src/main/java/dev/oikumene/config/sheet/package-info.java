/** Internal. Reads sheets and lists of names as people save them. */
@NullMarked
package dev.oikumene.config.sheet;

import org.jspecify.annotations.NullMarked;
