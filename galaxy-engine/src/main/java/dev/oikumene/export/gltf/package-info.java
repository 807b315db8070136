/** Internal. The one writer of glTF binaries. */
@NullMarked
package dev.oikumene.export.gltf;

import org.jspecify.annotations.NullMarked;
