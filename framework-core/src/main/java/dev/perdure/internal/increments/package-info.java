/** A stochastic process of wear, fitted to the changes between readings. Not part of the public API. */
@NullMarked
package dev.perdure.internal.increments;

import org.jspecify.annotations.NullMarked;
