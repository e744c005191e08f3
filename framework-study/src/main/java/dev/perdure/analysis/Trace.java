package dev.perdure.analysis;

import java.util.List;

/**
 * The values behind one set of a {@link Plot}'s marks, for a reader who points at them.
 *
 * @param label its name in the legend; may be empty
 * @param isCurve whether the marks are joined
 * @param x each mark's place, in the picture's own units
 * @param y the same downwards
 * @param values each mark's values in words, a line for each axis
 */
public record Trace(String label, boolean isCurve, List<Double> x, List<Double> y, List<String> values) {}
