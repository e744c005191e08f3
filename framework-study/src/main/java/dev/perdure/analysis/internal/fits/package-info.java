/** What the analyses that rest on a fit share: fitting a study, and a fit in words, JSON, plots and a file. */
@NullMarked
package dev.perdure.analysis.internal.fits;

import org.jspecify.annotations.NullMarked;
