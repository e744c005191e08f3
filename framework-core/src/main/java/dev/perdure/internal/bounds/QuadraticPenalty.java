package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The log-likelihood with a quadratic penalty on a quantity ψ: ℓ − κ(ψ − c)²/2. Its maximum lies exactly on ψ's profile, whatever κ
 * and c are. So moving the anchor c traces the profile with plain Newton steps, and no quantity needs a
 * parameterisation of its own. Positions are in units, from an origin.
 */
final class QuadraticPenalty {
    /** How near its limit, on the link scale, a parameter may start a climb. */
    static final double NEAR_LIMIT = 7;

    /** In standard errors, where the profile's own curvature is 1. The first lets the rest follow in few steps, and the second holds the quantity within a hundredth. */
    static final double SOFT = 8;

    static final double STIFF = 400;

    /** Within this distance, in working units, a costly quantity's curvature is taken to be the same. */
    private static final double SAME_BEND = 0.2;

    /** A trace takes some tens of passes over the data; one that needs this many is lost. */
    private static final int MOST_PASSES = 1200;

    /** The logarithm of the largest double. A coordinate that stalls this near to it has met overflow, and is kept a unit short. */
    private static final double OVERFLOW = Math.log(Double.MAX_VALUE);

    private static final double AT_OVERFLOW = 1e-2;

    /** A point of the profile. */
    static final class Rest {
        final double[] at;
        final double position;
        final double logLikelihood;

        /** The profile at position 0, for a {@link #STIFF} penalty anchored there: its stretch gives the slope for the short way left. */
        double atAnchor() {
            return logLikelihood - STIFF * position * position;
        }

        private Rest(double[] at, double position, double logLikelihood) {
            this.at = at;
            this.position = position;
            this.logLikelihood = logLikelihood;
        }
    }

    private final Objective objective;
    private final Coordinates coordinates;
    private final Quantity quantity;
    private final double origin;
    private final double unit;
    private final double stiffness;
    private final BitSet overflowing = new BitSet();
    private int passes;
    private double[] bentAt = {};
    private double[][] bent = {};

    QuadraticPenalty(Objective objective, Quantity quantity, double origin, double unit, double stiffness) {
        this.objective = objective;
        this.coordinates = objective.coordinates();
        this.quantity = quantity;
        this.origin = origin;
        this.unit = unit;
        this.stiffness = stiffness;
    }

    double position(double[] at) {
        return (quantity.value(coordinates.coefficients(at)) - origin) / unit;
    }

    /** Where it comes to rest for this anchor; empty if the climb fails. */
    Optional<Rest> rest(double anchor, double[] from) {
        Climb climb = climb(anchor, offLimits(from));
        if (!climb.isPeak() && meetsOverflow(climb.at)) {
            climb = climb(anchor, climb.at);
        }
        if (climb.end == Climb.End.NEARING_LIMIT) {
            Optional<Rest> atLimit = restAtLimit(anchor, climb);
            if (atLimit.isPresent()) {
                return atLimit;
            }
            climb = Newton.climb(at -> pulled(at, anchor), coordinates.logarithmic(), climb.at);
        }
        if (passes > MOST_PASSES || (!climb.isPeak() && climb.end != Climb.End.PLATEAU)) {
            return Optional.empty();
        }
        double position = position(climb.at);
        return Optional.of(
                new Rest(climb.at, position, climb.value + stiffness / 2 * (position - anchor) * (position - anchor)));
    }

    private Climb climb(double anchor, double[] from) {
        return Newton.toHeight(at -> pulled(at, anchor), coordinates.logarithmic(), coordinates.limits(), from);
    }

    /** On a ridge that rises until a parameter overflows, every step fails there, and the other coordinates never come to rest. */
    private boolean meetsOverflow(double[] at) {
        int known = overflowing.cardinality();
        IntStream.range(0, at.length)
                .filter(i -> Math.abs(at[i] - OVERFLOW) < AT_OVERFLOW)
                .forEach(overflowing::set);
        return overflowing.cardinality() > known;
    }

    /** A spring, which such a ridge is too level to stretch by anything that shows in the height. */
    private void keepFromOverflow(double[] at, Quadratic sum) {
        overflowing.stream().filter(i -> at[i] > OVERFLOW - 1).forEach(i -> {
            double past = at[i] - (OVERFLOW - 1);
            sum.value -= past * past / 2;
            sum.gradient[i] -= past;
            sum.curvature[i][i] += 1;
        });
    }

    private Optional<Rest> restAtLimit(double anchor, Climb nearing) {
        Objective edge = objective.atLimit(nearing);
        return new QuadraticPenalty(edge, quantity, origin, unit, stiffness)
                .rest(anchor, edge.coordinates().working(coordinates.coefficients(nearing.at)))
                .filter(rest ->
                        rest.logLikelihood - stiffness / 2 * Math.pow(rest.position - anchor, 2) >= nearing.value)
                .map(rest -> new Rest(
                        coordinates.working(edge.coordinates().coefficients(rest.at)),
                        rest.position,
                        rest.logLikelihood));
    }

    private double[] offLimits(double[] from) {
        double[] start = from.clone();
        for (int parameter : objective.limited()) {
            for (int i = 0; i < start.length; i++) {
                double near = objective.towardsLimit(parameter, NEAR_LIMIT);
                if (coordinates.coefficient(i) == objective.layout().intercept(parameter)
                        && (start[i] - near) * objective.linkedLimit(parameter) > 0) {
                    start[i] = near;
                }
            }
        }
        return start;
    }

    private Quadratic pulled(double[] at, double anchor) {
        if (passes++ > MOST_PASSES) {
            return new Quadratic(Double.NaN, at, new double[0][]);
        }
        Quadratic sum = objective.evaluate(at);
        if (!sum.isFinite()) {
            return sum;
        }
        keepFromOverflow(at, sum);
        double stretch = position(at) - anchor;
        double[] slope = slope(at);
        sum.value -= stiffness / 2 * stretch * stretch;
        Linear.add(sum.gradient, -stiffness * stretch, slope);
        Linear.addOuter(sum.curvature, stiffness, slope);
        if (!quantity.isLinear()) {
            Linear.add(sum.curvature, stiffness * stretch, recentBend(at, slope));
        }
        return sum;
    }

    /** A costly objective's quantities are costly too, and near the end of a climb an older bend does as well. */
    private double[][] recentBend(double[] at, double[] slope) {
        if (bentAt.length == 0 || !objective.isCostly() || Linear.largest(Linear.plus(at, -1, bentAt)) > SAME_BEND) {
            bentAt = at;
            bent = bend(at, slope);
        }
        return bent;
    }

    /** The second derivatives of the position, given its slope there. */
    double[][] bend(double[] at, double[] slope) {
        double step = Tolerances.FORWARD_STEP;
        double[][] bend = new double[at.length][at.length];
        for (int i = 0; i < at.length; i++) {
            double[] change = Linear.plus(slope(Linear.plus(at, step, Linear.axis(at.length, i))), -1, slope);
            for (int j = 0; j < at.length; j++) {
                bend[i][j] += change[j] / step / 2;
                bend[j][i] += change[j] / step / 2;
            }
        }
        return bend;
    }

    double[] slope(double[] at) {
        return Linear.scaled(coordinates.gradient(quantity.gradient(coordinates.coefficients(at))), 1 / unit);
    }
}
