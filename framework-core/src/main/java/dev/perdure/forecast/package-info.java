/** Future claims, from any life model's fit. */
@NullMarked
package dev.perdure.forecast;

import org.jspecify.annotations.NullMarked;
