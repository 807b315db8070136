/** Internal. What changed between two galaxies, as a report and a picture. */
@NullMarked
package dev.oikumene.view.diff;

import org.jspecify.annotations.NullMarked;
