/** Numerical methods that know nothing of reliability. Not part of the public API. */
@NullMarked
package dev.perdure.internal.numeric;

import org.jspecify.annotations.NullMarked;
