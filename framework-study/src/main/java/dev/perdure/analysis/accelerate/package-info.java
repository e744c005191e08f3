/** Gives the factor between a test and use, from known constants. */
@NullMarked
package dev.perdure.analysis.accelerate;

import org.jspecify.annotations.NullMarked;
