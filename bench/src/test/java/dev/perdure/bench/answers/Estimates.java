package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import dev.perdure.bench.answers.Simulation.Measured;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Holds a printed estimate and its bounds against the simulation. */
final class Estimates {
    /** For the engine's quadrature and the judge's steps, as a share of the value. */
    private static final double NUMERIC = 0.004;

    /** For the bend of a quantity between opposite draws, as a share of a bound's distance. */
    private static final double BEND = 0.05;

    /** Other bounds than Wald's must lie within this factor of Wald's distance. */
    private static final double ROUGH_FACTOR = 3;

    /** A posterior median may lie so many standard errors from the value at the coefficients' medians. */
    private static final double SKEW = 0.35;

    final Ledger ledger;
    final Simulation simulation;
    private final Scenario scenario;
    private final boolean posterior;
    private final boolean wald;
    private final double z;

    Estimates(Scenario scenario, Ledger ledger, Simulation simulation) {
        this.scenario = scenario;
        this.ledger = ledger;
        this.simulation = simulation;
        posterior = scenario.experiment().hasPriors();
        wald = scenario.has(Level.WALD) && !posterior;
        z = Scale.normalQuantile(scenario.has(Level.TWO_SIDED) ? (1 + Scenario.CONFIDENCE) / 2 : Scenario.CONFIDENCE);
    }

    private Rigour rigour() {
        return posterior ? Rigour.ROUGH : Rigour.CHECKED;
    }

    /** Whether bounds come from refits, and so follow the likelihood's own shape. */
    boolean refits() {
        return !wald && !posterior;
    }

    List<String> sides() {
        if (scenario.has(Level.TWO_SIDED)) {
            return List.of("lower", "upper");
        }
        return List.of(scenario.has(Level.LOWER) ? "lower" : "upper");
    }

    private double tolerance(Measured measured, ToDoubleFunction<Batch> quantity) {
        double skew = posterior
                ? SKEW * simulation.standardError(quantity, Scale.PLAIN).value()
                : 0;
        return Simulation.LIMIT * measured.noise() + NUMERIC * Math.abs(measured.value()) + skew;
    }

    void check(Json printed, ToDoubleFunction<Batch> quantity, Scale scale) {
        check(printed, quantity, scale, false);
    }

    /** With {@code falls}, the number is one less the quantity. */
    void check(Json printed, ToDoubleFunction<Batch> quantity, Scale scale, boolean falls) {
        estimate(printed, quantity, scale, falls);
        bounds(printed, quantity, scale, falls);
    }

    /** A quantity that may turn round within its bounds: only Wald's follow its slope then. */
    void checkTurning(Json printed, ToDoubleFunction<Batch> quantity, Scale scale) {
        estimate(printed, quantity, scale, false);
        if (wald) {
            bounds(printed, quantity, scale, false);
        }
    }

    void estimate(Json printed, ToDoubleFunction<Batch> quantity, Scale scale, boolean falls) {
        Measured measured = simulation.estimate(quantity);
        double floor = scale == Scale.PLAIN || scale == Scale.LOG ? 1e-12 : simulation.resolution();
        double expected = falls ? 1 - measured.value() : measured.value();
        ledger.near(printed.get("estimate"), expected, tolerance(measured, quantity) + floor, rigour());
    }

    void bounds(Json printed, ToDoubleFunction<Batch> quantity, Scale scale, boolean falls) {
        DoubleUnaryOperator turned = value -> falls ? 1 - value : value;
        if (Double.isFinite(printed.number("estimate"))) {
            Measured error = simulation.standardError(quantity, scale);
            if (error.value() == 0 && isUnresolved(quantity, scale)) {
                return;
            }
            double estimate = scale.of(turned.applyAsDouble(printed.number("estimate")));
            for (String side : sides()) {
                double distance = scale.of(turned.applyAsDouble(printed.number(side))) - estimate;
                bound(printed.get(side), side.equals("upper") == falls ? -distance : distance, error, 0);
            }
        }
    }

    /** Bounds on what is linear in the coefficients on its scale. One from the likelihood that is far from Wald's is held against the profile. */
    void linearBounds(Json printed, ToDoubleFunction<Coefficients> quantity, Scale scale, OwnProfile profile) {
        if (!Double.isFinite(printed.number("estimate"))) {
            return;
        }
        Measured error = simulation.standardError(batch -> quantity.applyAsDouble(batch.at), scale);
        boolean byProfile = refits()
                && !scenario.has(Level.BOOTSTRAP)
                && !scenario.experiment().hasRobustBounds()
                && scenario.experiment().sharing.parameters().size() < 2;
        for (String side : sides()) {
            double change = scale.of(printed.number(side)) - scale.of(printed.number("estimate"));
            double distance = side.equals("upper") ? change : -change;
            if (byProfile
                    && Double.isFinite(distance)
                    && distance > 0
                    && error.value() > 0
                    && !holds(distance, error, 0)) {
                double root = profile.root(at -> scale.of(quantity.applyAsDouble(at)), change);
                bound(printed.get(side), root, new Measured(1, 0), 0);
            } else {
                bound(printed.get(side), distance, error, 0);
            }
        }
    }

    /** A share so near 0 or 1 that the same few simulated units may make it up at every draw, and show no slope. */
    private boolean isUnresolved(ToDoubleFunction<Batch> quantity, Scale scale) {
        double share = simulation.estimate(quantity).value();
        return scale != Scale.PLAIN && scale != Scale.LOG && Math.min(share, 1 - share) < simulation.resolution();
    }

    /** A life is checked by the share that fails by then, which has no kinks. False if it is no finite time. */
    boolean lifeEstimate(Json printed, Function<Batch, Sample> lives, double slack) {
        double p = printed.number("p");
        Json estimate = printed.get("estimate");
        double time = estimate.isPresent() ? estimate.number() : Double.MAX_VALUE;
        ToDoubleFunction<Batch> share = batch -> lives.apply(batch).share(time * (1 + 1e-4));
        Measured by = simulation.estimate(share);
        Measured before = simulation.estimate(batch -> lives.apply(batch).share(time * (1 - 1e-4) - Double.MIN_VALUE));
        double tolerance = tolerance(by, share) + simulation.resolution() + slack;
        ledger.claim(estimate, Double.isFinite(tolerance) ? rigour() : Rigour.UNCHECKED);
        if (before.value() > p + tolerance || (estimate.isPresent() && by.value() < p - tolerance)) {
            double life =
                    simulation.estimate(batch -> lives.apply(batch).quantile(p)).value();
            ledger.fault(
                    estimate,
                    "the judge has %.6g; by the printed time %.4f fail, not %s within %.2g",
                    life,
                    by.value(),
                    p,
                    tolerance);
        }
        return estimate.number() > 0;
    }

    void life(Json printed, Function<Batch, Sample> lives, Schedule schedule) {
        if (!lifeEstimate(printed, lives, 0)) {
            return;
        }
        double p = printed.number("p");
        double estimate = printed.number("estimate");
        Supplier<Measured> onLogTime =
                () -> simulation.standardError(batch -> lives.apply(batch).quantile(p), Scale.LOG);
        for (String side : sides()) {
            Json bound = printed.get(side);
            double sign = side.equals("upper") ? 1 : -1;
            double distance = sign * Math.log(bound.number() / estimate);
            // Over many cycles the bounds are those of a constant stress, or else where the share's bounds cross p.
            boolean manyCycles = schedule.repeats() && Math.abs(bound.number() - estimate) > 2 * schedule.period();
            if (schedule.isConstant()
                    || (manyCycles && holds(distance, onLogTime.get(), schedule.period() / estimate))) {
                bound(bound, distance, onLogTime.get(), manyCycles ? schedule.period() / estimate : 0);
            } else if (bound.isPresent()) {
                crossing(bound, sign, p, batch -> lives.apply(batch).share(bound.number()));
            }
        }
    }

    private void crossing(Json bound, double sign, double p, ToDoubleFunction<Batch> share) {
        Scale paper = scenario.experiment().mechanism.paper();
        Measured there = simulation.estimate(share);
        double noise = paper.slope(there.value()) * (Simulation.LIMIT * there.noise() + simulation.resolution());
        bound(bound, sign * (paper.of(there.value()) - paper.of(p)), simulation.standardError(share, paper), noise);
    }

    /** For a bound at the end of its range, which may be nearer than the usual distance. */
    void boundAtLimit(Json bound, double distance, Measured error) {
        bound(bound, Math.max(distance, z * error.value()), error, 0);
    }

    private boolean holds(double distance, Measured error, double slack) {
        double expected = z * error.value();
        double noise = z * Simulation.LIMIT * error.noise() + slack + 1e-9;
        if (wald) {
            return Math.abs(distance - expected) <= noise + BEND * expected;
        }
        return distance >= (expected - noise) / ROUGH_FACTOR && distance <= (expected + noise) * ROUGH_FACTOR;
    }

    void bound(Json bound, double distance, Measured error, double slack) {
        // Only Wald's bounds always exist.
        boolean absent = !wald && !bound.isPresent();
        boolean robust = scenario.experiment().hasRobustBounds();
        if (absent || robust || !Double.isFinite(error.value() + error.noise() + slack)) {
            return;
        }
        boolean sharp = z * Simulation.LIMIT * error.noise() + slack <= z * error.value() / 2;
        ledger.claim(bound, wald && sharp ? Rigour.CHECKED : Rigour.ROUGH);
        if (!holds(distance, error, slack)) {
            ledger.fault(
                    bound,
                    "it is %.3g standard errors out, not %.3g (se %.3g, noise %.2g)",
                    distance / error.value(),
                    z,
                    error.value(),
                    error.noise());
        }
    }
}
