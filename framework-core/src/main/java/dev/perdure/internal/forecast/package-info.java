/** Forecasts claims from the survivors of a fit. Not part of the public API. */
@NullMarked
package dev.perdure.internal.forecast;

import org.jspecify.annotations.NullMarked;
