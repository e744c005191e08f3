package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.fit.PosteriorDraws;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Objects;

/** Turns quantities into estimates with the bounds that were asked for. Thread-safe. */
public final class Bounder {
    private final Estimates estimates;
    private final BoundMethod limits;
    private final Workers workers;
    // For each parameter that ended at its limit, the coefficients at its one-sided likelihood bound.
    private final List<double[]> offLimits;
    private final double lowerZ;
    private final double upperZ;

    private Bounder(Estimates estimates, BoundMethod limits, Bounds bounds, List<double[]> offLimits, Workers workers) {
        this.workers = workers;
        this.estimates = estimates;
        this.offLimits = offLimits;
        this.limits = limits;
        double z = Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO);
        this.lowerZ = bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : -z;
        this.upperZ = bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : z;
    }

    public static Bounder wald(Estimates estimates, Bounds bounds) {
        return new Bounder(estimates, BoundMethod.wald(estimates), bounds, List.of(), Workers.ONE);
    }

    /** By the method asked for, which must be able to serve this fit. */
    public static Bounder of(Estimation fit, Bounds bounds) {
        PosteriorDraws draws = fit.estimates().posterior().orElse(null);
        if (draws != null) {

            return new Bounder(
                    fit.estimates(),
                    new CredibleBounds(draws, fit.regression()),
                    bounds,
                    List.of(),
                    fit.evidence().map(data -> data.problem().workers()).orElse(Workers.ONE));
        }
        return new Bounder(
                fit.estimates(),
                limits(fit, bounds),
                bounds,
                EdgeBounds.of(fit, bounds.confidence()),
                fit.evidence()
                        .filter(data -> bounds.method() != Bounds.Method.WALD)
                        .map(data -> data.problem().workers())
                        .orElse(Workers.ONE));
    }

    private static BoundMethod limits(Estimation fit, Bounds bounds) {
        Estimates estimates = fit.estimates();
        if (bounds.method() == Bounds.Method.WALD) {
            return BoundMethod.wald(estimates);
        }
        Evidence evidence = fit.evidence()
                .orElseThrow(
                        () -> Notice.of("unsuited-bounds", "A saved fit holds no data, so it gives Wald bounds only.")
                                .about("intervals")
                                .mend("For other bounds, run 'perdure fit' on the data again.")
                                .badInput());
        if (bounds.method() == Bounds.Method.BOOTSTRAP) {
            return new BootstrapBounds(
                    new RandomWeightBootstrap(evidence, bounds.resamples(), bounds.seed()), estimates);
        }
        if (!estimates.isLikelihood) {
            throw Notice.of(
                            "unsuited-bounds",
                            "The estimator '" + estimates.estimator
                                    + "' maximises no true likelihood, so it has no likelihood bounds.")
                    .mend("Use ", Setting.of("intervals", "wald"), " or ", Setting.of("intervals", "bootstrap"), ".")
                    .badInput();
        }
        Optimum optimum = Objects.requireNonNull(evidence.optimum());
        return bounds.method() == Bounds.Method.CALIBRATED
                ? new CalibratedBounds(optimum, estimates, bounds)
                : new ProfileLikelihoodBounds(optimum.problem().inner(), estimates);
    }

    /** Each quantity with its bounds. Those that need a search or a simulation are spread over the workers. */
    public List<Estimate> estimates(List<Quantity> quantities) {
        limits.prepare(
                quantities.stream().filter(quantity -> !quantity.isOfGroup()).toList());
        return workers.map("Finding bounds", quantities.size(), i -> estimate(quantities.get(i)));
    }

    /** Both bounds of each quantity, on its working scale; under a posterior, then its median. */
    public List<double[]> working(List<Quantity> quantities) {
        limits.prepare(quantities);
        return workers.map("Finding bands", quantities.size(), i -> limits.bounds(quantities.get(i), lowerZ, upperZ));
    }

    /** For Wald bounds, which need no preparing. */
    public Estimate estimate(Quantity quantity) {
        if (limits instanceof CredibleBounds && !quantity.isOfGroup()) {
            double[] found = limits.bounds(quantity, lowerZ, upperZ);
            return new Estimate(
                    quantity.natural(found[2]), finite(quantity.natural(found[0])), finite(quantity.natural(found[1])));
        }
        double value = quantity.value(estimates.coefficients);
        // A limit puts some quantities at the end of their own scale, with room on one side only.
        for (double[] edge : Double.isInfinite(value) ? offLimits : List.<double[]>of()) {
            double bound = quantity.value(edge);
            if (Double.isFinite(bound)) {
                return EdgeBounds.oneSided(quantity.natural(value), quantity.natural(bound), bound < value);
            }
        }
        double[] found = (quantity.isOfGroup() ? BoundMethod.wald(estimates) : limits).bounds(quantity, lowerZ, upperZ);
        if (value == Double.POSITIVE_INFINITY && !Double.isNaN(lowerZ) && !(limits instanceof BootstrapBounds)) {
            double byProbability =
                    quantity.lowerBoundByProbability(failed -> limits.bound(failed, -lowerZ), estimates.coefficients);
            found[0] = Double.isNaN(byProbability) ? found[0] : byProbability;
        }
        return new Estimate(quantity.natural(value), quantity.natural(found[0]), quantity.natural(found[1]));
    }

    private static double finite(double bound) {
        return Double.isFinite(bound) ? bound : Double.NaN;
    }

    List<Warning> warnings() {
        return limits.warnings();
    }
}
