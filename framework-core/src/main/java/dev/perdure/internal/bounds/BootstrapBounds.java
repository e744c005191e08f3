package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;

/** Bias-corrected percentiles of a quantity over the refits. */
public final class BootstrapBounds implements BoundMethod {
    private final RandomWeightBootstrap resampling;
    private final double[] coefficients;

    public BootstrapBounds(RandomWeightBootstrap resampling, double[] coefficients) {
        this.resampling = resampling;
        this.coefficients = coefficients;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        double estimate = quantity.value(coefficients);
        double[] values = new double[resampling.replicates().size()];
        int size = 0;
        double below = 0;
        for (double[] replicate : resampling.replicates()) {
            double value = quantity.value(replicate);
            if (!Double.isNaN(value)) {
                values[size++] = value;
                below += value < estimate ? 1 : 0;
                below += value == estimate ? 0.5 : 0;
            }
        }
        if (RandomWeightBootstrap.areTooFew(size, values.length) || Double.isNaN(estimate)) {
            return Arrays.stream(zs).map(z -> Double.NaN).toArray();
        }
        double[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        // Refits that agree with an infinite estimate say nothing of a bias.
        double bias = Double.isInfinite(estimate)
                ? 0
                : Statistics.normalQuantile(Linear.clamp(below, 0.5, size - 0.5) / size);
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : Statistics.percentile(sorted, Statistics.normalCdf(2 * bias + z)))
                .map(bound -> Double.isInfinite(bound) && Double.isInfinite(estimate) ? Double.NaN : bound)
                .toArray();
    }

    @Override
    public List<Warning> warnings() {
        return resampling.warnings();
    }

    @Override
    public boolean boundsInfinity() {
        return true;
    }

    @Override
    public boolean isCostly() {
        return false;
    }
}
