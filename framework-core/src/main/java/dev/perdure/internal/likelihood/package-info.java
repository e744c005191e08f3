/** The log-likelihood of independent rows, for any kind of observation. Not part of the public API. */
@NullMarked
package dev.perdure.internal.likelihood;

import org.jspecify.annotations.NullMarked;
