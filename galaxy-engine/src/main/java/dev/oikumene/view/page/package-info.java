/** Internal. What the pages with a zoomable map share. */
@NullMarked
package dev.oikumene.view.page;

import org.jspecify.annotations.NullMarked;
