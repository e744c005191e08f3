package dev.perdure.internal.forecast;

import dev.perdure.forecast.Outlook;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FutureEvents;
import dev.perdure.internal.fit.UnseenEffects;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The expected claims of a population at one set of coefficients and effects. A cell is a period, or the periods up to one, for
 * all causes or for one.
 */
final class Claims {
    /**
     * Like units of one age.
     *
     * @param row theirs in the data; −1 for a shipment
     * @param firstPeriod the period, from 0, at whose start they have that age
     * @param end the time at which their warranty ends
     */
    record Cohort(int row, LinearPredictor place, double units, double age, int firstPeriod, double end) {}

    final double[] expected;
    /** Σ units × p², by which a sum of binomials varies less than a Poisson count. */
    private final double[] squares;
    /** Of the expected claims; each is empty unless asked for. */
    final double[][] gradients;

    /** The size of the one binomial that stands for each cell. */
    final double[] trials;

    /** Those that have cells. */
    private final List<String> causes;

    private final Outlook outlook;

    Claims(
            Estimation fit,
            Outlook outlook,
            List<Cohort> cohorts,
            UnseenEffects.Division division,
            boolean withGradients) {
        FutureEvents events = fit.kind().future(fit.regression());
        this.outlook = outlook;
        this.causes = events.causes();
        int cells = cells(outlook, causes.size());
        this.expected = new double[cells];
        this.squares = new double[cells];
        this.gradients = new double[cells][withGradients ? fit.regression().size() : 0];
        // What a kind remembers holds at one set of coefficients.
        double[] last = {};
        FutureEvents own = events;
        for (Cohort cohort : cohorts) {
            for (UnseenEffects.Part part :
                    cohort.row < 0 ? division.ofNew((long) cohort.units) : division.ofRow(cohort.row)) {
                if (!Arrays.equals(part.coefficients(), last)) {
                    last = part.coefficients();
                    own = fit.kind().future(fit.regression());
                }
                add(
                        cohort,
                        cohort.units * part.share(),
                        own.of(cohort.place, cohort.age, part.coefficients(), withGradients));
            }
        }
        this.trials = IntStream.range(0, cells)
                .mapToDouble(cell -> events.trials(expected[cell], squares[cell]))
                .toArray();
    }

    /** The posterior median of a cell's expected claims, from those under each draw. */
    static double median(List<Claims> draws, int cell) {
        return PosteriorDraws.quantile(
                draws.stream().mapToDouble(each -> each.expected[cell]).sorted().toArray(), 0.5);
    }

    /** A cell's count, where any of these is as likely to hold. */
    static Predictive mixture(List<Claims> draws, int cell) {
        return new Predictive(
                draws.stream().mapToDouble(each -> each.trials[cell]).toArray(),
                draws.stream()
                        .mapToDouble(each -> each.expected[cell] / each.trials[cell])
                        .toArray());
    }

    static int cells(Outlook outlook, int causes) {
        return cell(outlook, causes, 0, false);
    }

    /** A cause of −1 is all causes. */
    static int cell(Outlook outlook, int cause, int period, boolean cumulative) {
        return 2 * ((cause + 1) * outlook.periods() + period) + (cumulative ? 1 : 0);
    }

    private void add(Cohort cohort, double units, FutureEvents.Mean mean) {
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
                add(cell(outlook, cause, period, false), units, chance, slope);
                add(cell(outlook, cause, period, true), units, sum, sumSlope);
            }
        }
    }

    private void add(int cell, double units, double chance, double[] slope) {
        expected[cell] += units * chance;
        squares[cell] += units * chance * chance;
        Linear.add(gradients[cell], units, slope);
    }
}
