/** When to replace or overhaul. */
@NullMarked
package dev.perdure.maintain;

import org.jspecify.annotations.NullMarked;
