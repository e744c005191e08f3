package dev.perdure.analysis.internal.observation;

import dev.perdure.api.Location;
import dev.perdure.data.Observations;
import java.util.function.Supplier;

/**
 * A value that the rest of the data make very unlikely.
 *
 * @param finding a sentence on the value, as it follows its place
 * @param without the data without it
 */
public record Outlier(Location place, String finding, Supplier<Observations> without) {}
