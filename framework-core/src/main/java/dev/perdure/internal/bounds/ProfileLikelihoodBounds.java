package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Likelihood-ratio bounds for any quantity: its furthest value among the coefficients that the data allows, on any branch. */
final class ProfileLikelihoodBounds implements BoundMethod {
    private final FitProblem problem;
    private final Estimates estimates;
    private final ProfileBranches.Start atEstimate;
    private final AtomicInteger lost = new AtomicInteger();
    private @Nullable List<ProfileBranches.Start> branches;

    ProfileLikelihoodBounds(FitProblem problem, Estimates estimates) {
        this.problem = problem;
        this.estimates = estimates;
        this.atEstimate = new ProfileBranches.Start(problem, estimates.coefficients, estimates.logLikelihood, true);
    }

    private synchronized List<ProfileBranches.Start> branches() {
        if (branches == null) {
            branches = ProfileBranches.of(problem, estimates);
        }
        return branches;
    }

    @Override
    public double bound(Quantity quantity, double z) {
        double estimate = quantity.value(estimates.coefficients);
        if (Double.isNaN(estimate) || z == 0 || estimate * z == Double.POSITIVE_INFINITY) {
            return Double.isFinite(estimate) ? estimate : Double.NaN;
        }
        if (quantity.isStepped() && Double.isFinite(estimate)) {
            double root = quantity.whereReached(
                    failed -> {
                        double bound = bound(failed, -z);
                        return Double.isNaN(bound) ? -z * Double.POSITIVE_INFINITY : bound;
                    },
                    estimate,
                    Math.max(0.01, estimates.standardError(quantity.gradient(estimates.coefficients))));
            return Double.isFinite(root) ? root : Double.NaN;
        }
        double side = Math.signum(z);
        double furthest = Double.isFinite(estimate) ? from(atEstimate, quantity, z) : estimate;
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
                furthest = side * Math.max(side * furthest, side * from(start, quantity, z));
            }
        }
        furthest = Double.isFinite(furthest) && Double.isFinite(estimate)
                ? byOtherCauses(quantity, z, furthest)
                : furthest;
        lost.addAndGet(Double.isNaN(furthest) ? 1 : 0);
        return Double.isFinite(furthest) ? furthest : Double.NaN;
    }

    /** Any one cause can shorten life, and a walk follows only the one that it meets first. */
    private double byOtherCauses(Quantity quantity, double z, double found) {
        double side = Math.signum(z);
        double furthest = found;
        for (double[] scout : ProfileBranches.scouts(problem.regression(), estimates, quantity, z)) {
            double reach = furthest - quantity.value(estimates.coefficients);
            if (!Double.isFinite(reach)
                    || !((quantity.value(scout) - quantity.value(estimates.coefficients)) / reach > 0.3)) {
                continue;
            }
            QuadraticPenalty.Rest rest = new QuadraticPenalty(
                            problem, quantity, furthest, reach, QuadraticPenalty.STIFF)
                    .rest(0, problem.coordinates().working(scout))
                    .orElse(null);
            if (rest != null && 2 * (estimates.logLikelihood - rest.atAnchor()) < z * z - 2e-3) {
                double further = from(
                        new ProfileBranches.Start(
                                problem, problem.coordinates().coefficients(rest.at), rest.logLikelihood, false),
                        quantity,
                        z);
                furthest = further * side > furthest * side ? further : furthest;
            }
        }
        return furthest;
    }

    /** Infinite where the profile never drops far enough, and NaN if the walk is lost. */
    private double from(ProfileBranches.Start start, Quantity quantity, double z) {
        double value = quantity.value(start.coefficients);
        double se = estimates.standardError(quantity.gradient(start.coefficients));
        if (!(se > 0) || Double.isInfinite(se)) {
            return se == 0 ? value : z * Double.POSITIVE_INFINITY;
        }
        ProfileBranches.Start walked = start;
        double offLimit = quantity.value(IntStream.range(0, start.coefficients.length)
                .mapToDouble(c -> Double.isInfinite(start.coefficients[c])
                        ? problem.towardsLimit(problem.regression().parameterOf(c), QuadraticPenalty.NEAR_LIMIT)
                        : start.coefficients[c])
                .toArray());
        // It may be finite only with a parameter at its limit. One side then has no bound, and the other stays at the
        // limit.
        for (int parameter : Double.isInfinite(offLimit) ? start.problem.limited() : List.<Integer>of()) {
            if (offLimit * z > 0) {
                return offLimit;
            }
            if (Double.isInfinite(start.coefficients[problem.intercept(parameter)])) {
                walked = new ProfileBranches.Start(
                        walked.problem.fix(parameter, problem.linkedLimit(parameter)),
                        start.coefficients,
                        start.logLikelihood,
                        true);
            }
        }
        OptionalDouble direct = walked.isPeak
                ? VenzonMoolgavkar.toBound(walked, quantity, se, estimates.logLikelihood, z)
                : OptionalDouble.empty();
        if (direct.isPresent()) {
            return direct.getAsDouble();
        }
        // A stiffer spring is needed only where the profile bends upwards more than the spring bends down.
        for (double stiffness = 8; stiffness < 1e5; stiffness *= 60) {
            ProfileTrace walk = new ProfileTrace(walked, quantity, se, stiffness, estimates.logLikelihood, z);
            OptionalDouble bound = walk.run();
            if (bound.isPresent()) {
                return bound.getAsDouble();
            }
            // From the old start, the next walk could stop short of ground that this one has shown to be allowed.
            walked = walk.furthest();
        }
        return Double.NaN;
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
