/** Internal. What people look at: pictures, pages, reports and text. */
@NullMarked
package dev.oikumene.view;

import org.jspecify.annotations.NullMarked;
