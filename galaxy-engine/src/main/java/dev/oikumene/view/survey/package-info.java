/** Internal. The contact sheet of a survey. */
@NullMarked
package dev.oikumene.view.survey;

import org.jspecify.annotations.NullMarked;
