/** Internal. The interactive map: one HTML file that needs no server. */
@NullMarked
package dev.oikumene.export.atlas;

import org.jspecify.annotations.NullMarked;
