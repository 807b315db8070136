/** Internal. Invents names in the manner of a corpus. Every constant and word list here shapes the output. */
@NullMarked
package dev.oikumene.galaxy.naming;

import org.jspecify.annotations.NullMarked;
