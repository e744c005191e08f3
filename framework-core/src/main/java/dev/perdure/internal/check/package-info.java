/** The checks that every model must pass. Not part of the public API. */
@NullMarked
package dev.perdure.internal.check;

import org.jspecify.annotations.NullMarked;
