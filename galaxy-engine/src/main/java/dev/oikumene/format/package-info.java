/** Internal. Codecs. They know bytes, not galaxies. */
@NullMarked
package dev.oikumene.format;

import org.jspecify.annotations.NullMarked;
