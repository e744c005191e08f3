/** A general path model of wear, fitted to noisy readings. Not part of the public API. */
@NullMarked
package dev.perdure.internal.paths;

import org.jspecify.annotations.NullMarked;
