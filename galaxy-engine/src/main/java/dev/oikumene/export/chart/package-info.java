/** Internal. The files, tables and hashes of a galaxy artifact. */
@NullMarked
package dev.oikumene.export.chart;

import org.jspecify.annotations.NullMarked;
