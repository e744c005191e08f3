/** Fits a model to data, and gives lives and probabilities with bounds. */
@NullMarked
package dev.perdure.analysis.fit;

import org.jspecify.annotations.NullMarked;
