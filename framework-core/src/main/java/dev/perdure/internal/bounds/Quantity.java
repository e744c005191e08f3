package dev.perdure.internal.bounds;

import dev.perdure.api.Link;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of the coefficients, on the working scale on which its bounds are found. Immutable. */
public final class Quantity {
    /** On the working scale, times are searched for this far and this finely: past any double's logarithm on neither count. */
    private static final double FURTHEST = 300;

    private static final double TOLERANCE = 1e-7;

    /** The largest chance that has a finite logit with digits to spare. */
    private static final double NEXT_TO_ONE = 1 - 1e-15;

    /**
     * What makes a quantity a quantile.
     *
     * @param share its share
     * @param failedBy the failure probability by a time
     * @param typical the working value of the median of the lives that end
     * @param cycle 0 where stress never changes. Otherwise it moves by fits and starts and the probability does not, so bounds are taken
     *     on that; this is then the time after which those repeat, or infinity
     * @param mayBeNever whether a share may never fail. A life that is near to never has no slope to go by, and its share has
     */
    public record Inverse(
            double share,
            DoubleFunction<Quantity> failedBy,
            ToDoubleFunction<double[]> typical,
            double cycle,
            boolean mayBeNever) {
        /** Of a life that always ends. */
        public Inverse(
                double share, DoubleFunction<Quantity> failedBy, ToDoubleFunction<double[]> typical, double cycle) {
            this(share, failedBy, typical, cycle, false);
        }
    }

    private final ToDoubleFunction<double[]> value;
    private final UnaryOperator<double[]> gradient;
    private final DoubleUnaryOperator natural;

    // These are set only in a fresh copy.
    private boolean linear;
    private @Nullable Inverse inverse;
    private @Nullable ToDoubleFunction<double[]> ownVariance;

    /** The last function leads from the working scale to the one reported, and rises. */
    public Quantity(ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient, DoubleUnaryOperator natural) {
        this.value = value;
        this.gradient = gradient;
        this.natural = natural;
    }

    /** One whose gradient is the same everywhere. */
    public static Quantity linear(
            ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient, DoubleUnaryOperator natural) {
        Quantity made = new Quantity(value, gradient, natural);
        made.linear = true;
        return made;
    }

    public static Quantity coefficient(int index) {
        return linear(at -> at[index], at -> Linear.axis(at.length, index), working -> working);
    }

    /** The same, as a quantile. */
    public Quantity withInverse(Inverse known) {
        Quantity made = new Quantity(value, gradient, natural);
        made.inverse = known;
        return made;
    }

    /** The same, with a variance that the fit's covariance does not hold. Its bounds are then Wald's by any method. */
    public Quantity withOwnVariance(ToDoubleFunction<double[]> variance) {
        Quantity made = new Quantity(value, gradient, natural);
        made.ownVariance = variance;
        return made;
    }

    public double value(double[] coefficients) {
        return value.applyAsDouble(coefficients);
    }

    public double[] gradient(double[] coefficients) {
        return gradient.apply(coefficients);
    }

    /** From the working scale to the one reported. */
    public double natural(double working) {
        return Double.isNaN(working) ? working : natural.applyAsDouble(working);
    }

    boolean isLinear() {
        return linear;
    }

    boolean hasOwnVariance() {
        return ownVariance != null;
    }

    double ownVariance(double[] coefficients) {
        return ownVariance == null ? 0 : ownVariance.applyAsDouble(coefficients);
    }

    boolean isStepped() {
        return inverse != null && inverse.cycle() > 0;
    }

    boolean mayBeNever() {
        return inverse != null && inverse.mayBeNever();
    }

    /** Whether a relative error in it spans so many cycles of its steps. */
    boolean spansCycles(double working, double error, int cycles) {
        return natural(working) * Math.min(1, error)
                > cycles * Objects.requireNonNull(inverse).cycle();
    }

    /** What a change makes of it. A stepped quantile stays one, of the changed probability. */
    public Quantity changed(UnaryOperator<Quantity> change) {
        Quantity made = change.apply(this);
        if (inverse != null && isStepped()) {
            Inverse own = inverse;
            made.inverse = new Inverse(
                    own.share(),
                    time -> change.apply(own.failedBy().apply(time)),
                    own.typical(),
                    own.cycle(),
                    own.mayBeNever());
        }
        return made;
    }

    /** For a quantile: the failure probability by the time that has this working value. */
    public Quantity failedBy(double working) {
        return Objects.requireNonNull(inverse).failedBy().apply(natural(working));
    }

    /**
     * For a quantile: the working value, from this one on, at which a bound on the failure probability reaches its share; NaN if it
     * never does. A probability that has no such bound counts as the one given.
     */
    double whereReached(ToDoubleFunction<Quantity> bound, double unbounded, double start, double step) {
        double target = Link.LOGIT.apply(Objects.requireNonNull(inverse).share());
        double root = Roots.rising(
                y -> {
                    Quantity failed = failedBy(y);
                    double found = bound.applyAsDouble(failed);
                    double chance = failed.natural(Double.isNaN(found) ? unbounded : found);
                    return Link.LOGIT.apply(Linear.clamp(chance, Tolerances.TINY, NEXT_TO_ONE)) - target;
                },
                start,
                step,
                FURTHEST,
                TOLERANCE);
        return Double.isFinite(root) ? root : Double.NaN;
    }

    /**
     * The lower bound of a quantile whose estimate is infinite: the time at which the upper bound of the failure
     * probability reaches its share. NaN if it never does, or for any other quantity.
     */
    double lowerBoundByProbability(ToDoubleFunction<Quantity> upperBound, double[] at) {
        return inverse == null
                ? Double.NaN
                : whereReached(
                        upperBound, Double.POSITIVE_INFINITY, inverse.typical().applyAsDouble(at), 1);
    }

    /** The same for the upper bound of a quantile that is 0, which is 0 too where the share's lower bound starts above it. */
    double upperBoundByProbability(ToDoubleFunction<Quantity> lowerBound, double[] at) {
        return isReachedFromNew(lowerBound)
                ? Double.NEGATIVE_INFINITY
                : whereReached(
                        lowerBound,
                        Double.NEGATIVE_INFINITY,
                        Objects.requireNonNull(inverse).typical().applyAsDouble(at),
                        1);
    }

    /** For a quantile of a life that starts at 0: the share that has failed then. */
    Optional<Quantity> failedFromNew() {
        return Optional.ofNullable(inverse)
                .filter(known -> natural(Double.NEGATIVE_INFINITY) == 0)
                .map(known -> known.failedBy().apply(Tolerances.TINY));
    }

    /** Whether that share, at this working value of it, is as large as the quantile's. */
    boolean isReachedFromNew(ToDoubleFunction<Quantity> working) {
        return failedFromNew()
                .filter(share -> share.natural(working.applyAsDouble(share))
                        >= Objects.requireNonNull(inverse).share())
                .isPresent();
    }

    /** Whether the share that ever fails, at this working value of it, is less than the quantile's. */
    boolean isBeyondEver(ToDoubleFunction<Quantity> working) {
        Quantity ever = Objects.requireNonNull(inverse).failedBy().apply(Tolerances.HUGE);
        return ever.natural(working.applyAsDouble(ever)) < inverse.share();
    }

    public boolean isQuantile() {
        return inverse != null;
    }
}
