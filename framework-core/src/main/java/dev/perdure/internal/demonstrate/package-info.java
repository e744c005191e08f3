/** Sizes demonstration tests. */
@NullMarked
package dev.perdure.internal.demonstrate;

import org.jspecify.annotations.NullMarked;
