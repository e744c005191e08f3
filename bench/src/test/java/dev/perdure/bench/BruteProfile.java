package dev.perdure.bench;

import dev.perdure.fit.Estimate;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimation;

/** Checks two-sided 95% likelihood bounds by searching the coefficients that the data allows. */
final class BruteProfile {
    private static final double DROP = 1.920729410347062;
    private static final double SLACK = 0.02;

    private final PlainLikelihood plain;
    private final GlobalSearch search;
    private final Quantity quantity;
    private final double[][] origins;
    private final double cut;
    private final double estimate;
    private final double unit;

    BruteProfile(RandomProblem problem, Estimation fit, Quantity quantity) {
        this.plain = new PlainLikelihood(problem.regression, problem.rows);
        this.search = new GlobalSearch(problem);
        this.quantity = quantity;
        this.origins = new double[][] {problem.centre, fit.estimates().coefficients};
        this.cut = fit.logLikelihood() - DROP;
        this.estimate = quantity.value(fit.estimates().coefficients);
        this.unit = problem.regression.model().plainTime() ? problem.unit(0) : 1;
    }

    /** Empty if both bounds hold. */
    String fault(Estimate life) {
        String lower = fault(life.lower(), -1);
        return lower.isEmpty() ? fault(life.upper(), 1) : lower;
    }

    /** The profile must have dropped by the right amount at the bound, and must not come back beyond it. */
    private String fault(double bound, int side) {
        boolean onLogs = quantity.natural(0) == 1;
        double working = onLogs ? Math.log(bound) : bound;
        if (Double.isNaN(estimate) || estimate * side == Double.POSITIVE_INFINITY || Double.isInfinite(working)) {
            return "";
        }
        // Without a bound, the data must allow a value that is far out.
        double at = Double.isNaN(working) ? estimate + side * 10 * unit : working;
        double highest = highestBeyond(at, side);
        return highest < cut - SLACK || (highest > cut + SLACK && !Double.isNaN(working))
                ? "at and beyond the bound " + bound + " on side " + side + " the profile is " + (highest - cut)
                        + " above its cut"
                : "";
    }

    /** The highest log-likelihood found where the quantity is at that value, or beyond it on that side. */
    private double highestBeyond(double at, int side) {
        double highest = Double.NEGATIVE_INFINITY;
        double[] best = origins[1];
        for (int attempt = 0; attempt < 3 || (attempt < 16 && highest < cut - SLACK); attempt++) {
            // A mild pull first lets the search choose its way out.
            double[] near = attempt < 3
                    ? origins[attempt % 2]
                    : search.run(point -> beyond(point, at, side, 10), attempt % 3, origins[attempt % 2]).coefficients;
            GlobalSearch.End end = search.run(point -> beyond(point, at, side, 2000), Math.min(attempt, 3), near);
            // A steep profile stretches even that pull, so a fault must outlast a harder one.
            end = end.value > cut + SLACK
                    ? search.run(point -> beyond(point, at, side, 1e6), 3, end.coefficients)
                    : end;
            best = end.value > highest ? end.coefficients : best;
            highest = Math.max(highest, end.value);
        }
        // A ridge along which a shape runs away is longer than one search.
        for (int leg = 0; leg < 12 && highest < cut - SLACK; leg++) {
            GlobalSearch.End end = search.follow(point -> beyond(point, at, side, 2000), best);
            best = end.value > highest ? end.coefficients : best;
            highest = Math.max(highest, end.value);
        }
        return highest;
    }

    /** The log-likelihood, with a penalty for falling short of the value. */
    private double beyond(double[] coefficients, double value, int side, double pull) {
        double logLikelihood = plain.at(coefficients);
        if (Double.isInfinite(logLikelihood)) {
            return logLikelihood;
        }
        double reach = Double.isFinite(estimate) ? Math.abs(value - estimate) : unit;
        return logLikelihood - pull * Math.pow(Math.max(0, side * (value - quantity.value(coefficients)) / reach), 2);
    }
}
