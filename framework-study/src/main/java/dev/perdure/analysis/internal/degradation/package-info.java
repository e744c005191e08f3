/** Readings of wear, as increments or along a path: their reader, words and plots. */
@NullMarked
package dev.perdure.analysis.internal.degradation;

import org.jspecify.annotations.NullMarked;
