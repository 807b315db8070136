/**
 * The entry points. Start at {@link dev.oikumene.Galaxy}. This package, {@code config} and {@code model} are the API;
 * all other packages are internal.
 */
@NullMarked
package dev.oikumene;

import org.jspecify.annotations.NullMarked;
