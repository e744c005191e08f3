/** What is asked of a life distribution, each as a function of the coefficients. Not part of the public API. */
@NullMarked
package dev.perdure.internal.quantity;

import org.jspecify.annotations.NullMarked;
