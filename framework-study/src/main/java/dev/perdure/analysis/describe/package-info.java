/** The analysis that assumes no model. */
@NullMarked
package dev.perdure.analysis.describe;

import org.jspecify.annotations.NullMarked;
