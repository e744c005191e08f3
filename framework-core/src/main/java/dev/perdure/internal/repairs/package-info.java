/** Logs of repairs, as recurrent events of a non-homogeneous Poisson process (NHPP). Not part of the public API. */
@NullMarked
package dev.perdure.internal.repairs;

import org.jspecify.annotations.NullMarked;
