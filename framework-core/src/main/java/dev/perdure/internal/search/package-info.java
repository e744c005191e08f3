/** Finds and verifies the maximum of an objective. It knows no data. Not part of the public API. */
@NullMarked
package dev.perdure.internal.search;

import org.jspecify.annotations.NullMarked;
