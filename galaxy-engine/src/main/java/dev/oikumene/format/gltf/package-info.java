/** Internal. The one writer of glTF binaries. */
@NullMarked
package dev.oikumene.format.gltf;

import org.jspecify.annotations.NullMarked;
