/** Finds plugins and builds their extensions. Not part of the public API. */
@NullMarked
package dev.perdure.internal.host;

import org.jspecify.annotations.NullMarked;
