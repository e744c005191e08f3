/** The analysis that sizes a demonstration test. */
@NullMarked
package dev.perdure.analysis.demonstrate;

import org.jspecify.annotations.NullMarked;
