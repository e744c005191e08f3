/** Reads xlsx workbooks (ECMA-376, Transitional and Strict). Nothing here loads unless a file is one. */
@NullMarked
package dev.perdure.analysis.internal.workbook;

import org.jspecify.annotations.NullMarked;
