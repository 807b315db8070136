/** Internal. Which files and tables a galaxy, a world or an upgrade has: writes them, reads them back and verifies them. */
@NullMarked
package dev.oikumene.artifact;

import org.jspecify.annotations.NullMarked;
