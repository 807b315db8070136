/** Internal. The model in words, for people to read. */
@NullMarked
package dev.oikumene.view.text;

import org.jspecify.annotations.NullMarked;
