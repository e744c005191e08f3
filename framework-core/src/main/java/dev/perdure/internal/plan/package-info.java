/** Finds optimal test plans from a model's likelihood alone. Not part of the public API. */
@NullMarked
package dev.perdure.internal.plan;

import org.jspecify.annotations.NullMarked;
