/** Stress that changes with time, by Nelson's cumulative exposure. Not part of the public API. */
@NullMarked
package dev.perdure.internal.exposure;

import org.jspecify.annotations.NullMarked;
