/** Priors as a term of any objective, and the posterior that they give. Not part of the public API. */
@NullMarked
package dev.perdure.internal.prior;

import org.jspecify.annotations.NullMarked;
