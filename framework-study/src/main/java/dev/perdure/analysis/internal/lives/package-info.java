/** Units that fail once: their layouts, words and plots. */
@NullMarked
package dev.perdure.analysis.internal.lives;

import org.jspecify.annotations.NullMarked;
