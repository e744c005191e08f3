package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Bias-corrected percentiles of a quantity over the refits. */
final class BootstrapBounds implements BoundMethod {
    private final RandomWeightBootstrap resampling;
    private final Estimates estimates;

    BootstrapBounds(RandomWeightBootstrap resampling, Estimates estimates) {
        this.resampling = resampling;
        this.estimates = estimates;
    }

    @Override
    public double bound(Quantity quantity, double z) {
        return bounds(quantity, z, Double.NaN)[0];
    }

    @Override
    public double[] bounds(Quantity quantity, double lowerZ, double upperZ) {
        double estimate = quantity.value(estimates.coefficients);
        double[] values = new double[resampling.replicates().size()];
        int size = 0;
        double below = 0;
        for (double[] replicate : resampling.replicates()) {
            double value = quantity.value(replicate);
            if (!Double.isNaN(value)) {
                values[size++] = value;
                below += value < estimate ? 1 : value == estimate ? 0.5 : 0;
            }
        }
        if (size < 0.9 * values.length || Double.isNaN(estimate)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        // Refits that agree with an infinite estimate say nothing of a bias.
        double bias = Double.isInfinite(estimate)
                ? 0
                : Statistics.normalQuantile(Linear.clamp(below, 0.5, size - 0.5) / size);
        return DoubleStream.of(lowerZ, upperZ)
                .map(z -> Double.isNaN(z) ? z : Statistics.percentile(sorted, Statistics.normalCdf(2 * bias + z)))
                .map(bound -> Double.isInfinite(bound) && Double.isInfinite(estimate) ? Double.NaN : bound)
                .toArray();
    }

    @Override
    public List<Warning> warnings() {
        return resampling.warnings();
    }
}
