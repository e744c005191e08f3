/** What increments and paths share: both are fitted to degradation readings. Not part of the public API. */
@NullMarked
package dev.perdure.internal.readings;

import org.jspecify.annotations.NullMarked;
