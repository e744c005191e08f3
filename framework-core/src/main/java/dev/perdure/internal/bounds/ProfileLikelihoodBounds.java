package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Likelihood-ratio bounds for any quantity: its furthest value among the coefficients that the data allows, on any branch. */
public final class ProfileLikelihoodBounds implements BoundMethod {
    /** The search for a stepped quantile's bound starts with a standard error, which can be next to 0 inside a step. */
    private static final double LEAST_STEP = 0.01;

    /** A scout that gets less than this share of the way to the bound is on no branch that could pass it. */
    private static final double PROMISING = 0.3;

    /** In twice the log-likelihood. A point no further inside than this is the known bound again, within a stiff penalty's error. */
    private static final double CLEARLY_INSIDE = 2e-3;

    /** A stiffer penalty is needed only where the profile bends upwards more than the penalty bends down. */
    private static final double[] STIFFNESSES = {QuadraticPenalty.SOFT, 480, 28_800};

    /** Shares of the way to the Wald bound, at which a start inside the likelihood bound is looked for. */
    private static final double[] WAYS_OUT = {1, 0.9, 0.75, 0.5, 0.25};

    private final Objective objective;
    private final NormalApproximation estimates;
    private final ProfileBranches.Start atEstimate;
    private final AtomicInteger lost = new AtomicInteger();
    private @Nullable List<ProfileBranches.Start> branches;

    public ProfileLikelihoodBounds(Objective objective, NormalApproximation estimates) {
        this.objective = objective.inner();
        this.estimates = estimates;
        this.atEstimate =
                new ProfileBranches.Start(this.objective, estimates.coefficients, estimates.logLikelihood, true);
    }

    private synchronized List<ProfileBranches.Start> branches() {
        if (branches == null) {
            branches = ProfileBranches.of(objective, estimates);
        }
        return branches;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : bound(quantity, z))
                .toArray();
    }

    double bound(Quantity quantity, double z) {
        double estimate = quantity.value(estimates.coefficients);
        boolean isFinite = Double.isFinite(estimate);
        if (Double.isNaN(estimate) || z == 0 || estimate * z == Double.POSITIVE_INFINITY) {
            return isFinite ? estimate : Double.NaN;
        }
        if (quantity.isStepped() && isFinite) {
            return quantity.whereReached(
                    failed -> bound(failed, -z),
                    -z * Double.POSITIVE_INFINITY,
                    estimate,
                    Math.max(LEAST_STEP, estimates.standardError(quantity)));
        }
        double furthest = furthest(quantity, z, new HashMap<>());
        // A trace is lost too where the life turns to never within the bound, which is no fault.
        boolean isLost = Double.isNaN(furthest)
                && !(z > 0 && quantity.mayBeNever() && quantity.isBeyondEver(ever -> bound(ever, -z)));
        lost.addAndGet(isLost ? 1 : 0);
        return Double.isFinite(furthest) ? furthest : Double.NaN;
    }

    /** The coefficients at which a quantity takes its bound; empty if it has none. */
    Optional<double[]> pointAtBound(Quantity quantity, double z) {
        Map<Double, double[]> points = new HashMap<>();
        double bound = furthest(quantity, z, points);
        return Optional.ofNullable(points.get(bound)).filter(point -> Double.isFinite(bound));
    }

    /** The map gets the coefficients at the end of each trace, under the quantity's value there. */
    private double furthest(Quantity quantity, double z, Map<Double, double[]> points) {
        double estimate = quantity.value(estimates.coefficients);
        boolean isFinite = Double.isFinite(estimate);
        double furthest =
                byOtherBranches(quantity, z, isFinite ? from(atEstimate, quantity, z, points) : estimate, points);
        return isFinite && Double.isFinite(furthest) && objective.modality().hasCompetingBranches()
                ? byScouts(quantity, z, furthest, points)
                : furthest;
    }

    /** An infinite life is traced from coefficients that the data allows and that make it finite. */
    @Override
    public double withoutSlope(Quantity life, double z) {
        if (life.value(estimates.coefficients) != Double.POSITIVE_INFINITY) {
            return Double.NaN;
        }
        for (double share : WAYS_OUT) {
            double[] point = new ConfidenceEllipsoid(estimates, life, share * z).furthest();
            double height = objective.value(point);
            if (Double.isFinite(life.value(point)) && 2 * (estimates.logLikelihood - height) < z * z) {
                return from(new ProfileBranches.Start(objective, point, height, false), life, z, new HashMap<>());
            }
        }
        return Double.NaN;
    }

    private double byOtherBranches(Quantity quantity, double z, double found, Map<Double, double[]> points) {
        double side = Math.signum(z);
        double furthest = found;
        List<ProfileBranches.Start> allowed = branches().stream()
                .filter(start -> 2 * (estimates.logLikelihood - start.logLikelihood) < z * z)
                .sorted(Comparator.comparingDouble(start -> -side * quantity.value(start.coefficients)))
                .toList();
        for (ProfileBranches.Start start : allowed) {
            double value = quantity.value(start.coefficients);
            if (Double.isNaN(furthest) || furthest * side == Double.POSITIVE_INFINITY) {
                break;
            }
            if (value * side == Double.POSITIVE_INFINITY) {
                furthest = value;
            } else if (Double.isFinite(value) && (start.isPeak || value * side > furthest * side)) {
                furthest = side * Math.max(side * furthest, side * from(start, quantity, z, points));
            }
        }
        return furthest;
    }

    /** Any one cause can shorten life, and a trace follows only the one that it meets first. */
    private double byScouts(Quantity quantity, double z, double found, Map<Double, double[]> points) {
        double side = Math.signum(z);
        double estimate = quantity.value(estimates.coefficients);
        double furthest = found;
        for (double[] scout : ProfileBranches.scouts(objective.layout(), estimates, quantity, z)) {
            double reach = furthest - estimate;
            if (!Double.isFinite(reach) || !((quantity.value(scout) - estimate) / reach > PROMISING)) {
                continue;
            }
            QuadraticPenalty.Rest rest = new QuadraticPenalty(
                            objective, quantity, furthest, reach, QuadraticPenalty.STIFF)
                    .rest(0, objective.coordinates().working(scout))
                    .orElse(null);
            if (rest != null && 2 * (estimates.logLikelihood - rest.atAnchor()) < z * z - CLEARLY_INSIDE) {
                double further = from(
                        new ProfileBranches.Start(
                                objective, objective.coordinates().coefficients(rest.at), rest.logLikelihood, false),
                        quantity,
                        z,
                        points);
                furthest = further * side > furthest * side ? further : furthest;
            }
        }
        return furthest;
    }

    /** Infinite where the profile never drops far enough, and NaN if the trace is lost. */
    private double from(ProfileBranches.Start start, Quantity quantity, double z, Map<Double, double[]> points) {
        double se = estimates.standardError(quantity.gradient(start.coefficients));
        if (!(se > 0) || Double.isInfinite(se)) {
            return se == 0 ? quantity.value(start.coefficients) : z * Double.POSITIVE_INFINITY;
        }
        ProfileBranches.Start traced = start;
        double offLimit = quantity.value(IntStream.range(0, start.coefficients.length)
                .mapToDouble(c -> Double.isInfinite(start.coefficients[c])
                        ? objective.towardsLimit(objective.layout().parameterOf(c), QuadraticPenalty.NEAR_LIMIT)
                        : start.coefficients[c])
                .toArray());
        // It may be finite only with a parameter at its limit. One side then has no bound, and the other stays there.
        for (int parameter : Double.isInfinite(offLimit) ? start.objective.limited() : List.<Integer>of()) {
            if (offLimit * z > 0) {
                return offLimit;
            }
            if (Double.isInfinite(start.coefficients[objective.layout().intercept(parameter)])) {
                traced = new ProfileBranches.Start(
                        traced.objective.atLimit(parameter), start.coefficients, start.logLikelihood, true);
            }
        }
        OptionalDouble bound = traced.isPeak
                ? VenzonMoolgavkar.toBound(traced, quantity, se, estimates.logLikelihood, z, points)
                : OptionalDouble.empty();
        for (int i = 0; i < STIFFNESSES.length && bound.isEmpty(); i++) {
            ProfileTrace trace = new ProfileTrace(traced, quantity, se, STIFFNESSES[i], estimates.logLikelihood, z);
            bound = trace.run();
            bound.ifPresent(found -> points.put(found, trace.end()));
            // From the old start, the next trace could stop short of ground that this one has shown to be allowed.
            traced = trace.furthest();
        }
        return bound.orElse(Double.NaN);
    }

    @Override
    public List<Warning> warnings() {
        return lost.get() == 0
                ? List.of()
                : List.of(Warning.of(Notice.of(
                                "bound-not-found",
                                "The search failed for " + Words.count(lost.get(), "likelihood bound")
                                        + ", so an empty bound here may not mean that there is none.")
                        .about("intervals")));
    }
}
