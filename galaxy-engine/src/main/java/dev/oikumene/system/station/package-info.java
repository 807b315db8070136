/** Internal. Station layouts, by wave function collapse of districts, then blocks, then rooms. */
@NullMarked
package dev.oikumene.system.station;

import org.jspecify.annotations.NullMarked;
