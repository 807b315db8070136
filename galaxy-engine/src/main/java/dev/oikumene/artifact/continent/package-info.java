/** Internal. A continent as files: {@code world.json}, rasters, tiles, previews, a zoomable map and SQL. */
@NullMarked
package dev.oikumene.artifact.continent;

import org.jspecify.annotations.NullMarked;
