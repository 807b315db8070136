/** Internal. The interactive map: one HTML file that needs no server. */
@NullMarked
package dev.oikumene.view.atlas;

import org.jspecify.annotations.NullMarked;
