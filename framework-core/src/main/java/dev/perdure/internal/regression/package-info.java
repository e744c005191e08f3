/** Ties a model's parameters to stresses through named coefficients. Not part of the public API. */
@NullMarked
package dev.perdure.internal.regression;

import org.jspecify.annotations.NullMarked;
