/** A result as text, JSON, CSV and a page. */
@NullMarked
package dev.perdure.analysis.internal.output;

import org.jspecify.annotations.NullMarked;
