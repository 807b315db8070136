/** Internal. The one table of a system's fields. */
@NullMarked
package dev.oikumene.model.fields;

import org.jspecify.annotations.NullMarked;
