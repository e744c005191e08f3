/**
 * Charts as SVG. It is written here because the Java chart libraries need fonts and a graphics stack at run time, and
 * have no probability axes.
 */
@NullMarked
package dev.perdure.app.internal.chart;

import org.jspecify.annotations.NullMarked;
