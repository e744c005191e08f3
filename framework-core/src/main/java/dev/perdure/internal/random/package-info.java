/** Normal random effects: an integral round any likelihood, and the life of a unit from a new group. Not part of the public API. */
@NullMarked
package dev.perdure.internal.random;

import org.jspecify.annotations.NullMarked;
