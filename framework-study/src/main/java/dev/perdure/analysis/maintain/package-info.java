/** Finds when to replace or overhaul. */
@NullMarked
package dev.perdure.analysis.maintain;

import org.jspecify.annotations.NullMarked;
