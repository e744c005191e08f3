/** The way in: {@link dev.perdure.workbench.Workbench} opens studies, data files and saved fits, and lists the
 * analyses and plugins. */
@NullMarked
package dev.perdure.workbench;

import org.jspecify.annotations.NullMarked;
