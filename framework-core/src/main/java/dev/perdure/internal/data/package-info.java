/** Data in primitive columns. Not part of the public API. */
@NullMarked
package dev.perdure.internal.data;

import org.jspecify.annotations.NullMarked;
