/** From a study to its data set, whatever the kind of observation. */
@NullMarked
package dev.perdure.analysis.internal.reading;

import org.jspecify.annotations.NullMarked;
