package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.output.Page;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a description without a model is shown.
 *
 * @param groups the value of the JSON key of that name
 */
public record DescriptionView(List<?> groups, Page page, Supplier<List<Chart>> plots) {}
