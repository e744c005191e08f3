/** Degradation paths. */
@NullMarked
package dev.perdure.model.paths.internal;

import org.jspecify.annotations.NullMarked;
