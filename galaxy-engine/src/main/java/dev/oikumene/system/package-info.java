/** Internal. What lies inside systems and beyond the chart. All of it is a pure function of seed and position. */
@NullMarked
package dev.oikumene.system;

import org.jspecify.annotations.NullMarked;
