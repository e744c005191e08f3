package dev.perdure.internal.forecast;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Point;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The expected claims of a population at one set of coefficients. A cell is a period, or the periods up to one, for
 * all causes or for one.
 */
final class Claims {
    /**
     * Like units of one age.
     *
     * @param firstPeriod the period, from 0, at whose start they have that age
     * @param end the time at which their warranty ends
     */
    record Cohort(LinearPredictor place, double units, double age, int firstPeriod, double end) {}

    final double[] expected;
    /** Σ units × p², by which a sum of binomials varies less than a Poisson count. */
    final double[] squares;
    /** Of the expected claims; empty unless asked for. */
    final double[][] gradients;

    /** Cohorts whose ages lie on a grid pass through the same intervals, and a cause's chance in one is an integral. */
    private record Interval(LinearPredictor place, int cause, double from, double to) {}

    private static final int MOST_REMEMBERED = 10_000;

    private final Map<Interval, Derivatives> remembered = new HashMap<>();
    private final Regression regression;
    private final Outlook outlook;
    private final boolean areRepairs;

    Claims(Estimation fit, Outlook outlook, List<Cohort> cohorts, double[] coefficients, boolean withGradients) {
        this.regression = fit.regression();
        this.areRepairs = fit.isRepairs();
        this.outlook = outlook;

        int cells = cell(outlook, regression.causes().size(), 0, false);
        this.expected = new double[cells];
        this.squares = new double[cells];
        this.gradients = new double[withGradients ? cells : 0][coefficients.length];
        Censoring steady = new Censoring(regression.model());
        for (Cohort cohort : cohorts) {
            Law law = cohort.place.law(coefficients);
            add(cohort, law, cohort.place.isSteady() ? steady : new Censoring(law.model()));
        }
        remembered.clear();
    }

    /** A cause of −1 is all causes. */
    static int cell(Outlook outlook, int cause, int period, boolean cumulative) {
        return 2 * ((cause + 1) * outlook.periods() + period) + (cumulative ? 1 : 0);
    }

    private void add(Cohort cohort, Law law, Censoring censoring) {
        Point at = gradients.length > 0 ? law.variables() : law.point();
        Derivatives alive = new Derivatives(law.size());
        Derivatives fails = new Derivatives(law.size());
        censoring.between(-1, cohort.age, Double.POSITIVE_INFINITY, at, alive);
        for (int cause = -1; cause < (areRepairs ? 0 : regression.causes().size()); cause++) {
            double sum = 0;
            double[] sumSlope = new double[regression.size()];
            for (int period = cohort.firstPeriod; period < outlook.periods(); period++) {
                double from = cohort.age + (period - cohort.firstPeriod) * outlook.length();
                double to = Math.min(cohort.end, from + outlook.length());
                double chance = 0;
                if (from < to && areRepairs) {
                    // The mean number of repairs is what the logarithm of survival falls by.
                    censoring.between(-1, from, Double.POSITIVE_INFINITY, at, fails);
                    censoring.between(-1, to, Double.POSITIVE_INFINITY, at, alive);
                    fails.add(alive, -1);
                    chance = fails.value();
                } else if (from < to) {
                    between(new Interval(cohort.place, cause, from, to), censoring, law.size(), at, fails);
                    fails.add(alive, -1);
                    chance = Math.exp(fails.value());
                }
                double[] slope = new double[regression.size()];
                if (chance > 0 && gradients.length > 0) {
                    slope = Linear.scaled(
                            cohort.place.chain(IntStream.range(0, law.size())
                                    .mapToDouble(fails::first)
                                    .toArray()),
                            areRepairs ? 1 : chance);
                }
                sum += chance;
                Linear.add(sumSlope, 1, slope);
                add(cell(outlook, cause, period, false), cohort.units, chance, slope);
                add(cell(outlook, cause, period, true), cohort.units, sum, sumSlope);
            }
        }
    }

    private void between(Interval interval, Censoring censoring, int size, Point at, Derivatives out) {
        Derivatives known = interval.cause < 0 ? null : remembered.get(interval);
        if (known == null) {
            known = new Derivatives(size);
            censoring.between(interval.cause, interval.from, interval.to, at, known);
            if (interval.cause >= 0 && remembered.size() < MOST_REMEMBERED) {
                remembered.put(interval, known);
            }
        }
        out.set(0);
        out.add(known, 1);
    }

    private void add(int cell, double units, double chance, double[] slope) {
        expected[cell] += units * chance;
        squares[cell] += units * chance * chance;
        if (gradients.length > 0) {
            Linear.add(gradients[cell], units, slope);
        }
    }

    /** The size of the one binomial with this cell's mean and variance. A Poisson count is that of very many trials. */
    double trials(int cell) {
        return areRepairs
                ? 1e6 * Math.max(1, expected[cell])
                : squares[cell] > 0 ? expected[cell] * expected[cell] / squares[cell] : 1;
    }
}
