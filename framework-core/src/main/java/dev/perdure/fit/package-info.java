/**
 * Fits and what they say. Ask a {@link dev.perdure.fit.Fit} some {@link dev.perdure.fit.Questions} to get
 * {@link dev.perdure.fit.Answers}. Throughout, a number that does not exist is NaN, and one without end is infinite.
 */
@NullMarked
package dev.perdure.fit;

import org.jspecify.annotations.NullMarked;
