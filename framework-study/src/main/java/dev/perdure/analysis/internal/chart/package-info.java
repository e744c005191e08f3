/** Plots as data, and their drawing as SVG. */
@NullMarked
package dev.perdure.analysis.internal.chart;

import org.jspecify.annotations.NullMarked;
