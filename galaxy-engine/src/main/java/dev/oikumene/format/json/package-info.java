/** Internal. JSON as the project writes and reads it. */
@NullMarked
package dev.oikumene.format.json;

import org.jspecify.annotations.NullMarked;
