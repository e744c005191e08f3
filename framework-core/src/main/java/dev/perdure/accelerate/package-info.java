/** The factor between a test and use, from known constants. */
@NullMarked
package dev.perdure.accelerate;

import org.jspecify.annotations.NullMarked;
