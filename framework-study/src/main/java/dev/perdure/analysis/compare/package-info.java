/** Fits several models to one data set, and ranks them by AIC. */
@NullMarked
package dev.perdure.analysis.compare;

import org.jspecify.annotations.NullMarked;
