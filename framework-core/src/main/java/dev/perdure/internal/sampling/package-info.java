/** Draws from a density that is known up to a factor, and finds out whether it has a finite mass. */
@NullMarked
package dev.perdure.internal.sampling;

import org.jspecify.annotations.NullMarked;
