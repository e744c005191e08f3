/** Confidence and credible bounds on any quantity of any objective. It knows no data. Not part of the public API. */
@NullMarked
package dev.perdure.internal.bounds;

import org.jspecify.annotations.NullMarked;
