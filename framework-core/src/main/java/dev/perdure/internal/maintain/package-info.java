/** The age of replacement or overhaul that costs least. */
@NullMarked
package dev.perdure.internal.maintain;

import org.jspecify.annotations.NullMarked;
