/**
 * Studies, the analyses that run them, and their results. Start from {@code dev.perdure.workbench.Workbench}, which
 * opens a {@link dev.perdure.analysis.Study}; each package below this one holds an {@link dev.perdure.analysis.Analysis}.
 */
@NullMarked
package dev.perdure.analysis;

import org.jspecify.annotations.NullMarked;
