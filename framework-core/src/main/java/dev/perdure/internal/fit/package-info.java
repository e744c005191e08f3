/** Joins a kind of observation and what its units share into a problem, and holds its solution. Not part of the public API. */
@NullMarked
package dev.perdure.internal.fit;

import org.jspecify.annotations.NullMarked;
