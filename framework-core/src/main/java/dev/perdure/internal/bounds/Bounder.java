package dev.perdure.internal.bounds;

import dev.perdure.api.InputException;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Objects;

/** Turns quantities into estimates with the bounds that were asked for. Thread-safe. */
public final class Bounder {
    private final Estimates estimates;
    private final Limits limits;
    private final double lowerZ;
    private final double upperZ;

    Bounder(Estimates estimates, Limits limits, Bounds bounds) {
        this.estimates = estimates;
        this.limits = limits;
        double z = Statistics.normalQuantile(
                bounds.sided() == Bounds.Sided.TWO ? (1 + bounds.confidence()) / 2 : bounds.confidence());
        this.lowerZ = bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : -z;
        this.upperZ = bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : z;
    }

    public static Bounder wald(Estimates estimates, Bounds bounds) {
        return new Bounder(estimates, Limits.wald(estimates), bounds);
    }

    /** By the method asked for, which must be able to serve this fit. */
    public static Bounder of(Fitted fit, Bounds bounds) {
        Estimates estimates = fit.estimates();
        if (bounds.method() == Bounds.Method.WALD) {
            return wald(estimates, bounds);
        }
        Evidence evidence = fit.evidence()
                .orElseThrow(() -> new InputException("A saved fit holds no data, so it gives Wald bounds only."
                        + " For other bounds, run 'perdure fit' on the data again."));
        if (bounds.method() == Bounds.Method.BOOTSTRAP) {
            return new Bounder(
                    estimates,
                    new BootstrapLimits(new Resampling(evidence, bounds.resamples(), bounds.seed()), estimates),
                    bounds);
        }
        if (!estimates.isLikelihood) {
            throw new InputException("The estimator '" + estimates.estimator
                    + "' maximises no true likelihood, so it has no likelihood bounds."
                    + " Use --intervals wald or --intervals bootstrap.");
        }
        return new Bounder(
                estimates,
                new ProfileLimits(
                        Objects.requireNonNull(evidence.optimum()).problem().onThreads(1), estimates),
                bounds);
    }

    public Estimate estimate(Quantity quantity) {
        double[] found = limits.bounds(quantity, lowerZ, upperZ);
        return new Estimate(
                quantity.natural(quantity.value(estimates.coefficients)),
                quantity.natural(found[0]),
                quantity.natural(found[1]));
    }

    List<Warning> warnings() {
        return limits.warnings();
    }
}
