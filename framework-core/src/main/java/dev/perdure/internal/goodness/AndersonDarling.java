package dev.perdure.internal.goodness;

import dev.perdure.api.Notice;
import dev.perdure.fit.Goodness;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.fit.Replicates;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.nonparametric.Spells;
import dev.perdure.internal.nonparametric.Step;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Anderson and Darling's distance between the model-free estimate and a fit. Every time is taken as its fitted cumulative hazard, so that all conditions count together. */
public final class AndersonDarling {
    /** The draws that are lost are the least like the model. With more than this share of them, a p-value would flatter it or damn it. */
    private static final double MOST_LOST = 0.5;

    private AndersonDarling() {}

    public static Goodness test(Estimation fit, int draws, long seed) {
        Optimum optimum = fit.optimum()
                .orElseThrow(() -> Notice.of("needs-data", "The test of the fit needs the data, with failures in it.")
                        .about("goodness")
                        .badInput());
        FitProblem problem = optimum.problem();
        Set<Feature> features = problem.design().features();
        if (!fit.estimates().estimator.equals(CorePlugin.MAXIMUM_LIKELIHOOD)) {
            features.add(Feature.OTHER_ESTIMATOR);
        }
        Combinations.check(Feature.GOODNESS, features);
        double[] coefficients = fit.estimates().coefficients;
        Function<RandomGenerator, DesignMatrix> twins = Replicates.drawn(problem, coefficients);
        Workers workers = problem.objective().workers();
        List<Double> found = workers
                .map("Testing the fit", (int) Require.count(draws, Ceilings.RESAMPLES, "resamples"), r -> {
                    DesignMatrix drawn = twins.apply(Streams.of(seed, r));
                    if (drawn.rows().counts().failures() == 0) {
                        return Double.NaN;
                    }
                    Ascent top = problem.like(drawn, workers.inner()).best(coefficients);
                    return top.isAtRest() ? statistic(drawn, top.coefficients()) : Double.NaN;
                })
                .stream()
                .filter(statistic -> !statistic.isNaN())
                .sorted()
                .toList();
        if (found.size() < (1 - MOST_LOST) * draws) {
            throw Notice.of(
                            "resamples-lost",
                            "Most data sets that are drawn from this fit cannot be fitted, so there is too little data to test it.")
                    .about("goodness")
                    .undetermined();
        }
        return new Goodness(statistic(problem.design(), coefficients), found);
    }

    static double statistic(DesignMatrix design, double[] coefficients) {
        Rows rows = design.rows();
        Spells spells = new Spells(rows.size());
        Map<double[], Law> laws = new TreeMap<>(Arrays::compare);
        double last = 0;
        for (int row = 0; row < rows.size(); row++) {
            Law law = laws.computeIfAbsent(
                    design.codes(row), codes -> design.regression().place(codes).law(coefficients));
            DoubleUnaryOperator hazard = time -> Linear.clamp(-law.logSurvival(time), Tolerances.TINY, Tolerances.HUGE);
            spells.add(rows, row, (double) rows.count(row), true, hazard);
            last = Math.max(last, hazard.applyAsDouble(rows.time(row)));
        }
        // Under truncation the estimate is conditional, and the fit is made so too.
        double entry = spells.earliestEntry();
        double within = -Math.expm1(entry - spells.latestLimit());
        DoubleUnaryOperator scale =
                hazard -> within == 1 ? hazard - entry : -Math.log1p(Math.expm1(entry - hazard) / within);
        return (double) rows.counts().units() * integral(spells.estimate(), scale, scale.applyAsDouble(last));
    }

    private static double integral(List<Step> steps, DoubleUnaryOperator scale, double last) {
        double sum = 0;
        double from = 0;
        double share = 0;
        for (Step step : steps) {
            double to = scale.applyAsDouble(step.time());
            if (Double.isInfinite(to)) {
                break;
            }
            sum += step.exact() ? level(share, from, to) : atEnd(step.after(), from, to);
            from = to;
            share = step.after();
        }
        boolean allFailed = share > 1 - Tolerances.SUM_ROUNDING;
        return sum
                + (allFailed
                        ? -Math.log(-Math.expm1(-from)) - Math.exp(-from)
                        : level(share, from, Math.min(last, Tolerances.LOG_HUGE)));
    }

    /** Over a stretch of the cumulative hazard on which the estimate stays at that share. */
    private static double level(double share, double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        double below = -Math.expm1(-from);
        double above = -Math.expm1(-to);
        return below
                - above
                + (share == 0 ? 0 : share * share * Math.log(above / below))
                + (1 - share) * (1 - share) * (to - from);
    }

    /** Between inspections the estimate is known at the end alone, so the gap there stands for the stretch. */
    private static double atEnd(double share, double from, double to) {
        double fitted = -Math.expm1(-to);
        double width = Math.exp(-from) - Math.exp(-to);
        return Math.pow(share - fitted, 2) * width / (fitted * (Math.exp(-to) + width / 2));
    }
}
