/** The gamma degradation process, after Lim and Lim. Chosen by name; not part of the public API. */
@NullMarked
package dev.perdure.model.gamma.internal;

import org.jspecify.annotations.NullMarked;
