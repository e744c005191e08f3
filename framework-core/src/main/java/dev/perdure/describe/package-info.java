/** What data shows without a model. */
@NullMarked
package dev.perdure.describe;

import org.jspecify.annotations.NullMarked;
