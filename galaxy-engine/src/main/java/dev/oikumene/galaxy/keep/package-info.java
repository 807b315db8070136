/** Internal. Carries the systems of a release into the next. */
@NullMarked
package dev.oikumene.galaxy.keep;

import org.jspecify.annotations.NullMarked;
