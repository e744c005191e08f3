/** Finds the best test, or the worth of a given one. */
@NullMarked
package dev.perdure.analysis.plan;

import org.jspecify.annotations.NullMarked;
