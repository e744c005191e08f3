/** Finds and verifies the maximum of a likelihood. Not part of the public API. */
@NullMarked
package dev.perdure.internal.fit;

import org.jspecify.annotations.NullMarked;
