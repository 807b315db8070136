/** Internal. A planet's maps as PNG, with the JSON that explains them and two pictures. */
@NullMarked
package dev.oikumene.artifact.globe;

import org.jspecify.annotations.NullMarked;
