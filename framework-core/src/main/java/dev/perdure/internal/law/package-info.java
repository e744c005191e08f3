/** What follows from a model at one set of parameter values. Not part of the public API. */
@NullMarked
package dev.perdure.internal.law;

import org.jspecify.annotations.NullMarked;
