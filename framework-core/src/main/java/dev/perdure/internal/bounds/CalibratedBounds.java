package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Objective;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Likelihood bounds whose drops come from a parametric bootstrap. In each drawn data set, the signed root of the likelihood ratio is
 * taken at the fit's value of the quantity, and the quantiles of those roots replace ∓z.
 */
public final class CalibratedBounds implements BoundMethod {
    /** With more independent events, z is nearer to the truth than a simulation's noise, and needs no calibrating. */
    public static final int ENOUGH_EVENTS = 2000;

    /** Of draws from a fit to one failure, over a third have none. Losing far more says that the fit itself is barely there. */
    private static final double MOST_LOST = 0.6;

    /** Losing more than this share can move a bound visibly. */
    private static final double WORTH_A_WORD = 0.2;

    private final ProfileLikelihoodBounds profile;
    private final NormalApproximation estimates;
    private final Twins twins;
    private final Bounds bounds;
    private final Workers workers;
    private final Objective fitted;
    private final Map<Quantity, double[]> sortedRoots = new ConcurrentHashMap<>();
    private final AtomicBoolean anyPlain = new AtomicBoolean();
    private volatile long lost;

    public CalibratedBounds(Objective objective, NormalApproximation estimates, Twins twins, Bounds bounds) {
        this.profile = new ProfileLikelihoodBounds(objective, estimates);
        this.estimates = estimates;
        this.twins = twins;
        this.bounds = bounds;
        this.workers = objective.workers();
        this.fitted = objective;
    }

    @Override
    public void prepare(List<Quantity> quantities) {
        List<Quantity> finite = quantities.stream()
                .filter(quantity -> Double.isFinite(quantity.value(estimates.coefficients)))
                .toList();
        if (finite.isEmpty()) {
            return;
        }
        List<Aim> aims = finite.stream().map(this::aim).toList();
        List<double[]> draws = workers
                .map(
                        "Calibrating bounds",
                        bounds.resamples(),
                        r -> roots(twins.draw(Streams.of(bounds.seed(), r)), aims))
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
    private Optional<double[]> roots(Objective twin, List<Aim> aims) {
        Ascent top = twin.best(estimates.coefficients);
        if (!top.isAtRest()) {
            return Optional.empty();
        }
        DrawnObjective drawn = new DrawnObjective(twin, fitted.coordinates());
        Quadratic atFit = isSmooth(twin) ? drawn.at(estimates.coefficients) : null;
        return Optional.of(aims.stream()
                .mapToDouble(aim -> {
                    double height = atFit == null || aim.quick == null ? Double.NaN : aim.quick.height(drawn, atFit);
                    height = height <= top.value() + Tolerances.SAME_HEIGHT ? height : highest(twin, aim);
                    return aim.sign
                            * Math.signum(aim.quantity.value(top.coefficients()) - aim.target)
                            * Math.sqrt(2 * Math.max(0, top.value() - height));
                })
                .toArray());
    }

    /**
     * A quantity whose signed root is taken in every draw, at its value under the fit.
     *
     * @param sign −1 where it is the probability that stands for a stepped quantile
     */
    private record Aim(
            Quantity quantity,
            double sign,
            double target,
            double se,
            @Nullable ConstrainedMaximum quick) {}

    private Aim aim(Quantity asked) {
        Quantity quantity = asked.isStepped() ? asked.failedBy(asked.value(estimates.coefficients)) : asked;
        double se = estimates.standardError(quantity);
        return new Aim(
                quantity,
                asked.isStepped() ? -1 : 1,
                quantity.value(estimates.coefficients),
                se,
                isSmooth(fitted) && se > 0 && Double.isFinite(se)
                        ? new ConstrainedMaximum(fitted, estimates, quantity)
                        : null);
    }

    /** Otherwise a constrained maximum may lie at a limit or a kink, where plain steps would not find it. */
    private static boolean isSmooth(Objective objective) {
        return objective.limited().isEmpty() && !objective.modality().hasSpikes();
    }

    /** The profile's height by a guarded climb; NaN if it is not found. */
    private double highest(Objective twin, Aim aim) {
        double[] truth = estimates.coefficients;
        if (!(aim.se > 0) || Double.isInfinite(aim.se)) {
            return Double.NaN;
        }
        double highest = Double.NEGATIVE_INFINITY;
        // The constrained maximum may lie at a parameter's limit, or off it; but not above that edge's own maximum.
        for (Objective branch : ProfileBranches.withEdges(twin, twin.limited())) {
            if (twin.isCostly() && !branch.equals(twin) && branch.best(truth).value() < highest) {
                continue;
            }
            highest = Math.max(
                    highest,
                    new QuadraticPenalty(branch, aim.quantity, aim.target, aim.se, QuadraticPenalty.STIFF)
                            .rest(0, branch.coordinates().working(truth))
                            .map(QuadraticPenalty.Rest::atAnchor)
                            .orElse(highest));
        }
        return Double.isInfinite(highest) ? Double.NaN : highest;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : bound(quantity, z))
                .toArray();
    }

    private double bound(Quantity quantity, double z) {
        double[] roots = sortedRoots.getOrDefault(quantity, new double[0]);
        boolean plain = 2L * roots.length < bounds.resamples() - lost;
        // A true value at the lower bound makes the root large, so the two sides swap.
        double calibrated = plain ? z : -Statistics.percentile(roots, Statistics.normalCdf(-z));
        double bound = profile.bound(quantity, sortedRoots.isEmpty() ? calibrated : widened(calibrated, z));
        if (plain && Double.isFinite(bound) && bound != quantity.value(estimates.coefficients)) {
            anyPlain.set(true);
        }
        return bound;
    }

    private double widened(double calibrated, double z) {
        double root = twins.cutsATail() ? Math.copySign(Math.max(Math.abs(z), Math.abs(calibrated)), z) : calibrated;
        OptionalLong degrees = twins.roughDegrees();
        if (degrees.isEmpty()) {
            return root;
        }
        double student = new TDistribution(null, (double) degrees.getAsLong())
                .inverseCumulativeProbability(Statistics.normalCdf(Math.abs(z)));
        return Math.copySign(Math.max(student, Math.abs(root)), z);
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
