/** Internal. The dice and tables that describe each system's main world. */
@NullMarked
package dev.oikumene.galaxy.profile;

import org.jspecify.annotations.NullMarked;
