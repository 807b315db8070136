/** Internal. Reads a writer's canon from YAML, JSON and sheets. */
@NullMarked
package dev.oikumene.config.canon;

import org.jspecify.annotations.NullMarked;
