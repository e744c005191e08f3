/** The usual life distributions and degradation processes. Chosen by name; not part of the public API. */
@NullMarked
package dev.perdure.model.classic.internal;

import org.jspecify.annotations.NullMarked;
