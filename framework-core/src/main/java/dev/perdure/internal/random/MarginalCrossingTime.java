package dev.perdure.internal.random;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Response;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The life of a unit whose true path is known but for its random effects. It has failed once those are past the values at which
 * the path just reaches failure, so the inner variable needs a root and no quadrature. Thread-safe.
 */
final class MarginalCrossingTime extends MarginalLife {
    /** Units without any spread all fail at one time. A trace of spread gives that time its derivatives. */
    private static final double LOG_LEAST_SPREAD = -16;

    /** Along its gradient, a margin whose slope stays within these multiples of its first rises evenly. */
    private static final double SLOWEST = 0.6;

    private static final double FASTEST = 1.6;

    /** A boundary that bends by less than this, in standard deviations, is smooth enough for eight Gauss-Hermite nodes. */
    private static final double NEARLY_STRAIGHT = 0.5;

    /** In standard deviations. A tail's chance is differenced, so its root must be fine. */
    private static final double TOLERANCE = 1e-11;

    private final Response.Margin path;

    MarginalCrossingTime(LifeModel unit, NestedEffects nested, Response response, Response.Margin margin) {
        super(unit, nested, response);
        this.path = margin;
    }

    @Override
    NormalEffects.Mixing mixing(Point at, int inner) {
        double[] linked = summed(at);
        if (linked[0] < LOG_LEAST_SPREAD && linked[spreads.count() - 1] < LOG_LEAST_SPREAD) {
            linked[0] = LOG_LEAST_SPREAD;
        }
        return spreads.mixing(linked, inner);
    }

    /** The chance of having failed, or of not, with its gradient; then the density. A gradient that is null asks for the chance alone, and an empty one for the density. */
    private double[] sums(boolean failed, double time, Point at, double @Nullable [] gradient) {
        Boundary boundary = new Boundary(failed, time, at, gradient);
        if (!boundary.crossSquarely()) {
            forEachLine(
                    at,
                    boundary::typicalSlope,
                    (mixing, zOuter, weight) ->
                            boundary.cross(mixing, new double[] {zOuter, 0}, new double[] {0, 1}, weight));
        }
        return boundary.sums;
    }

    /** The effects at which the path just reaches failure at one time. Points are the outer and the inner variable. */
    private final class Boundary {
        /** In standard deviations: the shape of the boundary further out holds no mass. */
        private static final double FAR = 5;

        final double[] sums = new double[2];
        private final boolean failed;
        private final Jet clock;
        private final Point at;
        private final double @Nullable [] gradient;
        private final ParameterValues probe;
        private final ParameterValues unit = new ParameterValues(own, true, own.size() - 1);
        private final Jet typical;
        private double lastRoot;

        Boundary(boolean failed, double time, Point at, double @Nullable [] gradient) {
            this.failed = failed;
            this.clock = Jet.constant(time);
            this.at = at;
            this.gradient = gradient;
            this.probe = typical(at, false);
            unit.copy(at);
            this.typical = path.at(clock, unit);
        }

        double typicalSlope(int parameter) {
            return Double.isFinite(typical.first(parameter)) ? typical.first(parameter) : 0;
        }

        private double margin(NormalEffects.Mixing mixing, double[] from, double[] way, double distance) {
            mixing.place(probe, at, from[0] + distance * way[0], from[1] + distance * way[1]);
            return path.at(clock, probe).value();
        }

        private double slope(Jet margin, NormalEffects.Mixing mixing, double... way) {
            double slope = 0;
            for (int effect = 0; effect < spreads.count(); effect++) {
                slope += margin.first(spreads.affected(effect)) * mixing.effect(effect, way[0], way[1]);
            }
            return slope;
        }

        /** Where the margin rises evenly along its gradient, as for a unit whose readings leave little open, a few lines in that direction are enough. Returns whether it does. */
        boolean crossSquarely() {
            NormalEffects.Mixing mixing = mixing(at, 0);
            if (!mixing.isPlane()) {
                return false;
            }
            double[] steepest = {slope(typical, mixing, 1, 0), slope(typical, mixing, 0, 1)};
            double steepness = Math.hypot(steepest[0], steepest[1]);
            double[] way = Linear.scaled(steepest, 1 / steepness);
            double[] across = {way[1], -way[0]};
            double bend = 0;
            for (double side : new double[] {-FAR, 0, FAR}) {
                double[] from = Linear.scaled(across, side);
                double middle = margin(mixing, from, way, 0);
                bend = Math.max(bend, Math.abs(middle - typical.value()) / steepness);
                for (double distance : new double[] {-FAR, FAR}) {
                    double pace = (margin(mixing, from, way, distance) - middle) / steepness / distance;
                    if (!(pace > SLOWEST && pace < FASTEST)) {
                        return false;
                    }
                }
            }
            if (bend < NEARLY_STRAIGHT) {
                Arrays.stream(GaussRules.normal(8))
                        .forEach(node -> cross(mixing, Linear.scaled(across, node[0]), way, node[1]));
                return true;
            }
            trapezoid(2 * bend / FAR, (z, weight) -> cross(mixing, Linear.scaled(across, z), way, weight));
            return true;
        }

        /** Adds one line, which passes nearest to the origin at its first point. */
        void cross(NormalEffects.Mixing mixing, double[] from, double[] line, double weight) {
            // Counted in the direction in which wear grows.
            double[] way =
                    Linear.scaled(line, margin(mixing, from, line, 1) >= margin(mixing, from, line, -1) ? 1 : -1);
            double root = Roots.rising(z -> margin(mixing, from, way, z), lastRoot, 1, FURTHEST + 1, TOLERANCE);
            sums[0] += weight * chance(failed ? -root : root);
            lastRoot = Double.isNaN(root) ? 0 : Linear.clamp(root, -FURTHEST, FURTHEST);
            if (!Double.isFinite(root) || gradient == null) {
                return;
            }
            double[] z = Linear.plus(from, root, way);
            mixing.place(unit, at, z[0], z[1]);
            Jet there = path.at(clock, unit);
            double mass = weight * Statistics.normalDensity(root) / Math.abs(slope(there, mixing, way));
            if (mass > 0 && Double.isFinite(mass)) {
                if (gradient.length == 0) {
                    sums[1] += mass * path.speed(clock.value(), unit);
                } else {
                    mixing.addGradient(
                            failed ? mass : -mass, p -> p < own.size() - 1 ? there.first(p) : 0, z[0], z[1], gradient);
                }
            }
        }
    }

    @Override
    void tail(boolean failed, double time, Point at, Derivatives out) {
        double[] gradient = new double[parameters().size()];
        write(0, sums(failed, time, at, ParameterValues.hasDerivatives(at) ? gradient : null)[0], gradient, at, out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(Math.log(sums(true, time, at, new double[0])[1]));
    }

    /** A unit's own life is the time at which half of its readings would be past failure. */
    @Override
    public OptionalDouble mean(Point at) {
        return levelsOff(typical(at, false)) ? OptionalDouble.empty() : infiniteMean(at, unit -> unit.quantile(0.5));
    }

    /** Some such units never fail, and the integral shows whether they are more than rounding. */
    private boolean levelsOff(Point unit) {
        return path.at(Jet.constant(Tolerances.HUGE), unit).value()
                == path.at(Jet.constant(Math.sqrt(Tolerances.HUGE)), unit).value();
    }

    /** The normal distribution function, at any z or none. */
    private static double chance(double z) {
        if (Double.isInfinite(z)) {
            return z > 0 ? 1 : 0;
        }
        return Double.isNaN(z) ? z : Statistics.normalCdf(z);
    }
}
