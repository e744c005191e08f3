/** The keys that several analyses share, each beside the code that reads it. */
@NullMarked
package dev.perdure.analysis.internal.keys;

import org.jspecify.annotations.NullMarked;
