/** Estimates of a life distribution that assume no model. Not part of the public API. */
@NullMarked
package dev.perdure.internal.nonparametric;

import org.jspecify.annotations.NullMarked;
