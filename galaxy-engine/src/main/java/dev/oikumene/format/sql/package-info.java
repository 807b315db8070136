/** Internal. The one SQL writer: scripts that fit Cloudflare D1's limits and are safe to run again. */
@NullMarked
package dev.oikumene.format.sql;

import org.jspecify.annotations.NullMarked;
