/** Times of failure, censored or truncated in any way. Not part of the public API. */
@NullMarked
package dev.perdure.internal.lives;

import org.jspecify.annotations.NullMarked;
