/**
 * What a galaxy consists of. Everything here is immutable. Later releases may add components to these records, so
 * read them through their accessors; their constructors are not API.
 */
@NullMarked
package dev.oikumene.model;

import org.jspecify.annotations.NullMarked;
