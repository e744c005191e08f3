/** Holds a fit against wider models, and against its own data. Not part of the public API. */
@NullMarked
package dev.perdure.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
