/** Internal. The atlas as the preview serves it. */
@NullMarked
package dev.oikumene.view.preview;

import org.jspecify.annotations.NullMarked;
