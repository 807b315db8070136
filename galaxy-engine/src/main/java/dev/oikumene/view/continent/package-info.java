/** Internal. Pictures of a continent, and its zoomable map. */
@NullMarked
package dev.oikumene.view.continent;

import org.jspecify.annotations.NullMarked;
