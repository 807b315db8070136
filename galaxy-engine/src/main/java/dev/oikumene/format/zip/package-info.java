/** Internal. The bytes of a zip. */
@NullMarked
package dev.oikumene.format.zip;

import org.jspecify.annotations.NullMarked;
