/** Fatigue: life against load, and the growth of a crack. */
@NullMarked
package dev.perdure.model.fatigue.internal;

import org.jspecify.annotations.NullMarked;
