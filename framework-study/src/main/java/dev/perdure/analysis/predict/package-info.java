/** Answers other questions from a saved fit. */
@NullMarked
package dev.perdure.analysis.predict;

import org.jspecify.annotations.NullMarked;
