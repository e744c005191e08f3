package dev.perdure.internal.forecast;

import dev.perdure.forecast.Outlook;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FutureEvents;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.Arrays;
import java.util.List;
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
    private final double[] squares;
    /** Of the expected claims; each is empty unless asked for. */
    final double[][] gradients;

    /** The size of the one binomial that stands for each cell. */
    final double[] trials;

    /** Those that have cells. */
    final List<String> causes;

    private final Outlook outlook;

    Claims(Estimation fit, Outlook outlook, List<Cohort> cohorts, double[] coefficients, boolean withGradients) {
        FutureEvents events = fit.kind().future(fit.regression());
        this.outlook = outlook;
        this.causes = events.causes();
        int cells = cell(outlook, causes.size(), 0, false);
        this.expected = new double[cells];
        this.squares = new double[cells];
        this.gradients = new double[cells][withGradients ? coefficients.length : 0];
        cohorts.forEach(cohort -> add(cohort, events.of(cohort.place, cohort.age, coefficients, withGradients)));
        this.trials = IntStream.range(0, cells)
                .mapToDouble(cell -> events.trials(expected[cell], squares[cell]))
                .toArray();
    }

    /** A cause of −1 is all causes. */
    static int cell(Outlook outlook, int cause, int period, boolean cumulative) {
        return 2 * ((cause + 1) * outlook.periods() + period) + (cumulative ? 1 : 0);
    }

    private void add(Cohort cohort, FutureEvents.Mean mean) {
        for (int cause = -1; cause < causes.size(); cause++) {
            double sum = 0;
            double[] sumSlope = new double[gradients[0].length];
            double[] slope = new double[sumSlope.length];
            for (int period = cohort.firstPeriod; period < outlook.periods(); period++) {
                double from = cohort.age + (period - cohort.firstPeriod) * outlook.length();
                double to = Math.min(cohort.end, from + outlook.length());
                Arrays.fill(slope, 0);
                double chance = from < to ? mean.within(cause, from, to, slope) : 0;
                sum += chance;
                Linear.add(sumSlope, 1, slope);
                add(cell(outlook, cause, period, false), cohort.units, chance, slope);
                add(cell(outlook, cause, period, true), cohort.units, sum, sumSlope);
            }
        }
    }

    private void add(int cell, double units, double chance, double[] slope) {
        expected[cell] += units * chance;
        squares[cell] += units * chance * chance;
        Linear.add(gradients[cell], units, slope);
    }
}
