/** Recurrent events, as a log of repairs: its reader, words and plots. */
@NullMarked
package dev.perdure.analysis.internal.repairs;

import org.jspecify.annotations.NullMarked;
