/** Draws new data from a fit, as the test that gave its data would have seen it. */
@NullMarked
package dev.perdure.internal.redraw;

import org.jspecify.annotations.NullMarked;
