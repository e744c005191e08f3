/** From a file to rows of cells under a header, whatever program saved it. It knows nothing of what columns mean. */
@NullMarked
package dev.perdure.analysis.internal.table;

import org.jspecify.annotations.NullMarked;
