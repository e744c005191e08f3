/** Whether a model fits its data. */
@NullMarked
package dev.perdure.internal.goodness;

import org.jspecify.annotations.NullMarked;
