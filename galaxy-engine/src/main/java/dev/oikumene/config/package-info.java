/**
 * Every parameter, declared once with its default, range and meaning. Make a configuration with
 * {@link dev.oikumene.config.GalaxyConfig#builder()}: later releases add parameters, so the records' constructors are
 * not API.
 */
@NullMarked
package dev.oikumene.config;

import org.jspecify.annotations.NullMarked;
