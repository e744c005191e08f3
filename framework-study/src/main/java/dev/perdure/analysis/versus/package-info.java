/** Holds designs or suppliers against each other. */
@NullMarked
package dev.perdure.analysis.versus;

import org.jspecify.annotations.NullMarked;
