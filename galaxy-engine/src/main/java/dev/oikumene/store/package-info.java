/** Internal. Artifacts of any kind on disk: manifests, the managed output folder and zips. */
@NullMarked
package dev.oikumene.store;

import org.jspecify.annotations.NullMarked;
