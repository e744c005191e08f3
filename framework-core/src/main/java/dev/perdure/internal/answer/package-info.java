/** A fit as users hold it, and the ranking of several. */
@NullMarked
package dev.perdure.internal.answer;

import org.jspecify.annotations.NullMarked;
