/** The files that a study reads and a result is written to. {@link dev.perdure.analysis.file.FileAccess} says which
 * files a study may open. */
@NullMarked
package dev.perdure.analysis.file;

import org.jspecify.annotations.NullMarked;
