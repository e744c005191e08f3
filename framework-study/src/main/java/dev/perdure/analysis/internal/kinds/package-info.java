/** The list of the kinds of observation, and the choice among them. */
@NullMarked
package dev.perdure.analysis.internal.kinds;

import org.jspecify.annotations.NullMarked;
