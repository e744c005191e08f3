/** Estimates of quantities, with their confidence bounds. Not part of the public API. */
@NullMarked
package dev.perdure.internal.bounds;

import org.jspecify.annotations.NullMarked;
