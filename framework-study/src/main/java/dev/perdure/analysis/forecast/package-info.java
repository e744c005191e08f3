/** Forecasts the warranty claims to come. */
@NullMarked
package dev.perdure.analysis.forecast;

import org.jspecify.annotations.NullMarked;
