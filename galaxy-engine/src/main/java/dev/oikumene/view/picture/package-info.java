/** Internal. Pictures for people, drawn without AWT or system fonts so that their pixels are the same everywhere. */
@NullMarked
package dev.oikumene.view.picture;

import org.jspecify.annotations.NullMarked;
