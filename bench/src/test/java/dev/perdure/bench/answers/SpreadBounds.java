package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Simulation.Measured;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Bounds from refits on a spread between groups. Its likelihood is level towards 0, so far from a parabola in its logarithm. It is nearly
 * one in ln(sd² + c), where c is the noise of a group's mean and the standard error is √(2 / groups).
 */
final class SpreadBounds {
    private static final int GRID = 400;

    /** In standard errors, for a slope by differences. */
    private static final double STEP = 0.01;

    private final Scenario scenario;
    private final Estimates estimates;
    private final Fitted fitted;

    SpreadBounds(Scenario scenario, Estimates estimates, Fitted fitted) {
        this.scenario = scenario;
        this.estimates = estimates;
        this.fitted = fitted;
    }

    boolean covers(String coefficient) {
        return estimates.refits()
                && coefficient.startsWith("sd[")
                && fitted.free().contains(coefficient);
    }

    void check(String coefficient, Json printed, DoubleUnaryOperator toSpread) {
        int place = fitted.free().indexOf(coefficient);
        double[] column = fitted.shift(
                fitted.axes().stream().mapToDouble(axis -> axis[place]).toArray());
        double wald = Math.sqrt(column[place]);
        double variance = Math.exp(2 * fitted.centre().get(coefficient));
        double noise = variance * Math.max(0, wald * Math.sqrt(2.0 * groups(coefficient)) - 1);
        Measured error = new Measured(2 * variance * onLogarithm(column, wald) / (variance + noise), 0);
        for (String side : estimates.sides()) {
            double spread = toSpread.applyAsDouble(printed.number(side));
            double distance =
                    Math.log((spread * spread + noise) / (variance + noise)) * (side.equals("upper") ? 1 : -1);
            if (spread == 0) {
                estimates.boundAtLimit(printed.get(side), distance, error);
            } else {
                estimates.bound(printed.get(side), distance, error, 0);
            }
        }
    }

    private long groups(String coefficient) {
        String column = scenario.experiment().sharing.columns().get(coefficient.contains("|") ? 1 : 0);
        return scenario.experiment().units.stream()
                .map(unit -> unit.in(column))
                .distinct()
                .count();
    }

    /** A bootstrap weights whole groups, so its standard error is the sandwich's, from each group's pull on the estimate. */
    private double onLogarithm(double[] column, double wald) {
        if (!scenario.has(Level.BOOTSTRAP)
                || scenario.experiment().sharing.parameters().size() > 1) {
            return wald;
        }
        double step = STEP / wald / Math.max(1, wald);
        double[] above = new GroupPosterior(scenario.experiment(), fitted.moved(column, step), GRID).logLikelihoods();
        double[] below = new GroupPosterior(scenario.experiment(), fitted.moved(column, -step), GRID).logLikelihoods();
        return Math.sqrt(IntStream.range(0, above.length)
                .mapToDouble(group -> Math.pow((above[group] - below[group]) / (2 * step), 2))
                .sum());
    }
}
