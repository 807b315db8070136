package dev.oikumene.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a record component a parameter. A component without it is a section of further parameters. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Setting {
    /** Edition 1's default, as a user would write it; empty for none. It can never change: galaxies depend on it. */
    String value();

    /** The default in edition 2, if it differs. */
    String edition2() default "";

    /** The least value, or the least length of text. */
    double min() default 0;

    double max() default 0;

    String doc();

    boolean required() default false;
}
