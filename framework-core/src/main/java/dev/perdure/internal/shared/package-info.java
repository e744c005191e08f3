/** All that {@code framework-study} may use of the engine beyond its public types. None of it is promised to others. */
@NullMarked
package dev.perdure.internal.shared;

import org.jspecify.annotations.NullMarked;
