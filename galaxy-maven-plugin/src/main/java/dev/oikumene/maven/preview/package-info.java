/** Keeps a page in step with the files that a galaxy is made from. */
@NullMarked
package dev.oikumene.maven.preview;

import org.jspecify.annotations.NullMarked;
