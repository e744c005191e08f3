/** Lognormal life for accelerated tests, after Park, Yoon and Seo. Chosen by name; not part of the public API. */
@NullMarked
package dev.perdure.model.lognormal.internal;

import org.jspecify.annotations.NullMarked;
