/** Puts a problem together: the one place that chooses among kinds of observation, and among what units share and what is known. Not part of the public API. */
@NullMarked
package dev.perdure.internal.assembly;

import org.jspecify.annotations.NullMarked;
