/** Internal. The files and tables of a galaxy artifact. */
@NullMarked
package dev.oikumene.artifact.chart;

import org.jspecify.annotations.NullMarked;
