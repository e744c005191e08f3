package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Fitter;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.redraw.Redrawing;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Likelihood bounds whose drops come from simulation. Data sets are drawn from the fit. In each, the signed root of the
 * likelihood ratio is taken at the fit's value of the quantity, and the quantiles of those roots replace ∓z.
 */
final class CalibratedBounds implements BoundMethod {
    /** With more failures, z is nearer to the truth than a simulation's noise. */
    private static final int ENOUGH_EVENTS = 2000;

    private static final double MOST_LOST = 0.6;
    private static final double WORTH_A_WORD = 0.2;

    private final Optimum optimum;
    private final Estimates estimates;
    private final Bounds bounds;
    private final ProfileLikelihoodBounds profile;
    private final Map<Quantity, double[]> sortedRoots = new ConcurrentHashMap<>();
    private final AtomicBoolean anyPlain = new AtomicBoolean();
    private volatile long lost;

    /** A fit to one or two failures by the clock is too rough to draw from: its roots are far smaller than the truth's. */
    private volatile boolean tooRough;
    /** Draws in which a rare cause never occurs all have one small root, which cuts that tail short. */
    private volatile boolean hasRareCause;

    CalibratedBounds(Optimum optimum, Estimates estimates, Bounds bounds) {
        this.optimum = optimum;
        this.estimates = estimates;
        this.bounds = bounds;
        this.profile = new ProfileLikelihoodBounds(optimum.problem().inner(), estimates);
    }

    @Override
    public void prepare(List<Quantity> quantities) {
        List<Quantity> finite = quantities.stream()
                .filter(quantity -> Double.isFinite(quantity.value(estimates.coefficients)))
                .toList();
        if (finite.isEmpty() || hasEnoughEvents()) {
            return;
        }
        FitProblem problem = optimum.problem();
        Redrawing redrawing = new Redrawing(problem.design(), estimates.coefficients);
        tooRough = estimates.counts.failures() > 0 && estimates.counts.failures() < 3 && redrawing.stopsByTheClock();
        hasRareCause = estimates.regression.causes().size() > 1
                && Arrays.stream(problem.sample().failuresByCause())
                        .anyMatch(failures -> failures < Fitter.FEW_OF_A_CAUSE);
        List<double[]> draws = problem
                .workers()
                .map(
                        "Calibrating bounds",
                        bounds.resamples(),
                        r -> roots(redrawing.draw(Streams.of(bounds.seed(), r)), finite))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        lost = (long) bounds.resamples() - draws.size();
        if ((double) lost > MOST_LOST * bounds.resamples()) {
            throw Notice.of(
                            "resamples-lost",
                            "Most data sets that are drawn from this fit have no likelihood ratio, so the data barely determines the model.")
                    .mend("Use ", Setting.of("intervals", "likelihood"), ", or fix a parameter.")
                    .undetermined();
        }
        for (int q = 0; q < finite.size(); q++) {
            int index = q;
            sortedRoots.put(
                    finite.get(q),
                    draws.stream()
                            .mapToDouble(roots -> roots[index])
                            .filter(root -> !Double.isNaN(root))
                            .sorted()
                            .toArray());
        }
    }

    /**
     * A draw without a maximum still has a likelihood ratio, at its least upper bound, and leaving such draws out would
     * cut off one tail of the roots. Empty if there is no such bound.
     */
    private Optional<double[]> roots(Rows rows, List<Quantity> quantities) {

        FitProblem problem = new FitProblem(
                        new DesignMatrix(estimates.regression, rows),
                        optimum.problem().workers().inner(),
                        false)
                .withNodes(optimum.problem().nodes());
        FitProblem.End top = problem.endFrom(estimates.coefficients);
        return top.isPeak || top.isLevel
                ? Optional.of(quantities.stream()
                        .mapToDouble(quantity -> quantity.isStepped()
                                ? -QuadraticPenalty.signedRoot(
                                        problem,
                                        top,
                                        quantity.failedBy(quantity.value(estimates.coefficients)),
                                        estimates)
                                : QuadraticPenalty.signedRoot(problem, top, quantity, estimates))
                        .toArray())
                : Optional.empty();
    }

    @Override
    public double bound(Quantity quantity, double z) {
        double[] roots = sortedRoots.get(quantity);
        boolean plain = roots == null || 2L * roots.length < bounds.resamples() - lost;
        // A true value at the lower bound makes the root large, so the two sides swap.
        double calibrated = roots == null || plain ? z : -Statistics.percentile(roots, Statistics.normalCdf(-z));
        if (hasRareCause) {
            calibrated = Math.copySign(Math.max(Math.abs(z), Math.abs(calibrated)), z);
        }
        if (tooRough) {
            double student = new TDistribution(null, (double) estimates.counts.failures())
                    .inverseCumulativeProbability(Statistics.normalCdf(Math.abs(z)));
            calibrated = Math.copySign(Math.max(student, Math.abs(calibrated)), z);
        }
        double bound = profile.bound(quantity, calibrated);
        if (plain && !hasEnoughEvents() && Double.isFinite(bound) && bound != quantity.value(estimates.coefficients)) {
            anyPlain.set(true);
        }
        return bound;
    }

    private boolean hasEnoughEvents() {
        DesignMatrix design = optimum.problem().design();
        return (design.isGrouped()
                        ? design.grouping().size()
                        : estimates.counts.failures() + estimates.counts.increments())
                > ENOUGH_EVENTS;
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(profile.warnings());
        if ((double) lost > WORTH_A_WORD * bounds.resamples()) {
            warnings.add(Warning.of(Notice.of(
                            "resamples-lost",
                            lost + " of the " + bounds.resamples()
                                    + " data sets that were drawn to calibrate the bounds had no likelihood ratio and were left out, so the bounds may be too narrow.")
                    .about("intervals")));
        }
        if (anyPlain.get()) {
            warnings.add(Warning.of(Notice.of(
                            "not-calibrated",
                            "Some bounds are plain likelihood bounds, and may be too narrow: a quantity cannot be calibrated if its estimate is infinite, or if most drawn data sets give it no likelihood ratio.")
                    .about("intervals")));
        }
        return warnings;
    }
}
