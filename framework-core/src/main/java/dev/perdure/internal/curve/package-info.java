/** Works out a fit's curves and points. */
@NullMarked
package dev.perdure.internal.curve;

import org.jspecify.annotations.NullMarked;
