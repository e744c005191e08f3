/** Draws tests from a true model and analyses them. Not part of the public API. */
@NullMarked
package dev.perdure.internal.simulate;

import org.jspecify.annotations.NullMarked;
