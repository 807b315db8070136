/** Internal. Turns the model into files and back. */
@NullMarked
package dev.oikumene.export;

import org.jspecify.annotations.NullMarked;
