/** Internal. What identifies a galaxy, and what differs between two. */
@NullMarked
package dev.oikumene.galaxy.release;

import org.jspecify.annotations.NullMarked;
