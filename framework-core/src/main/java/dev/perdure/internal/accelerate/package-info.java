/** Acceleration without data. */
@NullMarked
package dev.perdure.internal.accelerate;

import org.jspecify.annotations.NullMarked;
