/** Which features go together, and why the others do not. Not part of the public API. */
@NullMarked
package dev.perdure.internal.combination;

import org.jspecify.annotations.NullMarked;
