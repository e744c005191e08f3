package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.search.Objective;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Likelihood bounds by Barndorff-Nielsen's modified root, r* = r + ln(u/r)/r, with Skovgaard's u. It is nearly standard normal on each
 * side with very little data, and needs no refits. The adjustment changes slowly along a profile, so it is found at a point or two.
 */
public final class ModifiedRootBounds implements BoundMethod {
    /** Nearer to the estimate, the adjustment is a ratio of two errors. */
    private static final double LEAST_ROOT = 0.5;
    /** A first adjustment that moves the root by less than this is the last. */
    private static final double SMALL_MOVE = 0.1;
    /** The expansion means nothing beyond an adjustment of this size, or a change in it of this much for each unit of the root. */
    private static final double LARGEST = 2.5;

    private static final double STEEPEST = 0.6;
    /** A parameter is lifted off its limit by as much as costs this much of the log-likelihood. */
    private static final double LIFT = 0.05;
    /** Towards a limit the log-likelihood levels out on the link scale, and with less curvature than this it is there. */
    private static final double LEVEL = 1e-3;

    private final ProfileLikelihoodBounds profile;
    private final Objective objective;
    private final NormalApproximation estimates;
    /** Whether the maximum is at a limit, where the data's own likelihood is not level, and that of the mean draw stands in for it. */
    private final boolean isLifted;

    private final double[] origin;
    private final ScoreCovariances covariances;
    private final @Nullable Cholesky information;
    private final AtomicBoolean anyPlain = new AtomicBoolean();

    /** Data is drawn at any coefficients, and has so many independent parts. */
    public ModifiedRootBounds(
            Objective objective, NormalApproximation estimates, Function<double[], Twins> twins, int parts, long seed) {
        this.profile = new ProfileLikelihoodBounds(objective, estimates);
        this.objective = objective.inner();
        this.estimates = estimates;
        this.origin = lifted();
        this.isLifted = !Arrays.equals(origin, estimates.coefficients);
        this.covariances = new ScoreCovariances(objective, origin, twins.apply(origin), parts, seed);
        Optional<Quadratic> top = isLifted
                ? covariances.at(origin).map(ScoreCovariances.Regressions::mean)
                : Optional.of(objective.evaluate(objective.coordinates().working(origin)));
        this.information = top.map(peak -> Cholesky.of(peak.curvature)).orElse(null);
    }

    /** How many data sets it draws. */
    public static int draws(int coefficients, int parts) {
        return ScoreCovariances.draws(coefficients, parts);
    }

    private double[] lifted() {
        double[] point = estimates.coefficients.clone();
        for (int parameter : objective.limited()) {
            int c = objective.layout().intercept(parameter);
            double height = Double.isInfinite(point[c]) ? objective.value(point) : Double.NaN;
            for (double distance = 0;
                    !Double.isNaN(height) && distance <= QuadraticPenalty.NEAR_LIMIT;
                    distance += 0.5) {
                point[c] = objective.towardsLimit(parameter, distance);
                height = height - objective.value(point) < LIFT ? Double.NaN : height;
            }
        }
        return point;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : profile.bound(quantity, root(quantity, z)))
                .toArray();
    }

    /** The plain root at which the modified one is z. */
    private double root(Quantity quantity, double z) {
        double estimate = quantity.value(estimates.coefficients);
        if (!Double.isFinite(estimate)) {
            return z;
        }
        if (quantity.isStepped()) {
            // Its bound is one on the share failed by then, and that share's adjustment changes with the time.
            double plain = profile.bound(quantity, z);
            return Double.isFinite(plain) ? -root(quantity.failedBy(plain), -z) : z;
        }
        double side = z < 0 ? -1 : 1;
        double first = Math.max(LEAST_ROOT, Math.abs(z));
        double adjustment = adjustment(quantity, side * first);
        if (Double.isNaN(adjustment) && first > 2 * LEAST_ROOT) {
            first = Math.max(LEAST_ROOT, first / 2);
            adjustment = adjustment(quantity, side * first);
        }
        if (Double.isNaN(adjustment)) {
            return z;
        }
        double second = Math.abs(z) - adjustment;
        double next = Math.abs(second - first) < SMALL_MOVE || second < LEAST_ROOT
                ? Double.NaN
                : adjustment(quantity, side * second);
        double slope = Linear.clamp((next - adjustment) / (second - first), -STEEPEST, STEEPEST);
        return side * (Double.isNaN(next) ? second : second + (adjustment - next) / (1 + slope));
    }

    /** What the size of the root gains at the bound for z; NaN where there is no such bound, or it lies at a parameter's limit. */
    private double adjustment(Quantity quantity, double z) {
        double[] point = profile.pointAtBound(quantity, z).orElse(null);
        if (point == null
                || objective.limited().stream()
                        .anyMatch(
                                p -> Double.isInfinite(point[objective.layout().intercept(p)]))) {
            return Double.NaN;
        }
        double[] at = objective.coordinates().working(point);
        Quadratic own = objective.evaluate(at);
        if (IntStream.range(0, at.length)
                .anyMatch(i -> objective.coordinates().limits()[i] != 0 && Math.abs(own.curvature[i][i]) < LEVEL)) {
            return Double.NaN;
        }
        QuadraticPenalty outwards = new QuadraticPenalty(
                objective,
                quantity,
                quantity.value(point),
                Math.copySign(estimates.standardError(quantity.gradient(point)), z),
                0);
        double adjustment = covariances
                .at(point)
                .map(found -> {
                    double root = isLifted ? Math.sqrt(-2 * found.mean().value) : Math.abs(z);
                    return Math.log(u(found, isLifted ? found.mean() : own, outwards, at, quantity.isLinear()) / root)
                            / root;
                })
                .orElse(Double.NaN);
        if (!(Math.abs(adjustment) < LARGEST)) {
            anyPlain.set(true);
            return Double.NaN;
        }
        return adjustment;
    }

    /** The curvature along the constraint is that of the Lagrangian, so no quantity needs a parameterisation of its own. */
    private double u(
            ScoreCovariances.Regressions found,
            Quadratic here,
            QuadraticPenalty outwards,
            double[] at,
            boolean isLinear) {
        double[] slope = outwards.slope(at);
        if (information == null || !Double.isFinite(Linear.largest(slope))) {
            return Double.NaN;
        }
        double[] along = information.solve(slope);
        double[][] curvature = Linear.copy(here.curvature);
        if (!isLinear) {
            Linear.add(
                    curvature, Linear.dot(here.gradient, along) / Linear.dot(slope, along), outwards.bend(at, slope));
        }
        // It changes nothing along the constraint, and makes the whole positive definite.
        Linear.addOuter(curvature, QuadraticPenalty.STIFF, slope);
        Cholesky constrained = Cholesky.of(curvature);
        LUDecomposition slopes = new LUDecomposition(new Array2DRowRealMatrix(found.slopes(), false), 0);
        if (constrained == null || !(slopes.getDeterminant() > 0)) {
            return Double.NaN;
        }
        double distance = -Linear.dot(
                slope,
                slopes.getSolver()
                        .solve(new ArrayRealVector(found.drop(), false))
                        .toArray());
        return distance
                * slopes.getDeterminant()
                * Math.exp((information.logDeterminant() - constrained.logDeterminant()) / 2)
                / Math.sqrt(constrained.inverseForm(slope));
    }

    @Override
    public double withoutSlope(Quantity life, double z) {
        return profile.withoutSlope(life, z);
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(profile.warnings());
        if (anyPlain.get()) {
            warnings.add(Warning.of(Notice.of(
                            "not-corrected",
                            "The likelihood is too far from its usual form for some bounds to be corrected in full, and those may be too narrow.")
                    .mend("For a bound that will be signed, use ", Setting.of("intervals", "calibrated"), ".")));
        }
        return warnings;
    }
}
