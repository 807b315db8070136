/** Internal. Self-contained HTML pages. */
@NullMarked
package dev.oikumene.export.html;

import org.jspecify.annotations.NullMarked;
