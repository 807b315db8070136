/** Internal. The model in words, for people to read. */
@NullMarked
package dev.oikumene.export.text;

import org.jspecify.annotations.NullMarked;
