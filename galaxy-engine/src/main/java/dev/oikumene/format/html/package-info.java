/** Internal. Self-contained HTML pages. */
@NullMarked
package dev.oikumene.format.html;

import org.jspecify.annotations.NullMarked;
