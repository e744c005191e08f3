/** What a kind of observation must supply, and the words and plots that several kinds share. */
@NullMarked
package dev.perdure.analysis.internal.observation;

import org.jspecify.annotations.NullMarked;
