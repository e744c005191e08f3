package dev.perdure.internal.bounds;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.RepairRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Holds a fit against its own data, in two ways that need no wider model. */
public final class Misfit {
    private static final double UNITS_DIFFER = 0.002;
    private static final int MOST_CONDITIONS = 12;

    private Misfit() {}

    public static List<Warning> warnings(Estimation fit) {
        if (fit.isRepairs()) {
            return fit
                    .evidence()
                    .map(Evidence::optimum)
                    .filter(optimum -> !optimum.problem().design().isGrouped())
                    .flatMap(optimum -> systemsDiffer(fit, optimum.problem().design()))
                    .map(Warning::of)
                    .stream()
                    .toList();
        }
        boolean isProcess = fit.regression().model() instanceof DegradationModel;
        return fit
                .evidence()
                .map(Evidence::optimum)
                .filter(optimum ->
                        optimum.isLikelihood() || fit.estimates().posterior().isPresent())
                .stream()
                .flatMap(optimum -> Stream.concat(
                        isProcess && !optimum.problem().design().isGrouped()
                                ? unitsDiffer(fit, optimum.problem()).stream()
                                : Stream.empty(),
                        // Shares are counted among independent units, and by their true wear.
                        isProcess
                                        || !(fit.regression().isWear()
                                                || optimum.problem().design().isGrouped())
                                ? shareOutside(fit, optimum.problem()).stream()
                                : Stream.empty()))
                .map(Warning::of)
                .toList();
    }

    /**
     * A score test. Each unit's score in the accelerated parameter has the unit's information as its variance, unless
     * units wear at paces of their own. The scatter of the unit's own scores stands in where it is larger, so that one wild reading does not count.
     */
    private static Optional<Notice> unitsDiffer(Estimation fit, FitProblem problem) {
        Rows rows = problem.sample();
        Regression regression = fit.regression();
        int pace = regression.firstAccelerated();

        // By condition, the sums of its units' scores and variances; what they share is the relation's fault.
        Map<double[], double[]> shared = new TreeMap<>(Arrays::compare);
        double statistic = 0;
        for (int row = 0; row < rows.size(); ) {
            double[] codes = problem.design().codes(row);
            Law law = regression.place(codes).law(fit.estimates().coefficients);
            Censoring censoring = new Censoring(law.model());
            Derivatives out = new Derivatives(law.size());
            double score = 0;
            double information = 0;
            double squares = 0;
            int first = row;
            for (int unit = rows.unit(row); row < rows.size() && rows.unit(row) == unit; row++) {
                censoring.evaluate(rows, row, law.variables(), out);
                score += out.first(pace);
                information -= out.second(pace, pace);
                squares += out.first(pace) * out.first(pace);
            }
            int steps = row - first;
            double variance =
                    Math.max(information, steps == 1 ? squares : (squares * steps - score * score) / (steps - 1));
            statistic += score * score / variance;
            Linear.add(shared.computeIfAbsent(codes, key -> new double[2]), 1, new double[] {score, variance});
        }
        statistic -= shared.values().stream()
                .mapToDouble(sums -> sums[0] * sums[0] / sums[1])
                .sum();
        int df = rows.units().size() - shared.size();
        double p = df > 0 && Double.isFinite(statistic) ? Statistics.chiSquareTail(statistic, df) : 1;
        return p >= UNITS_DIFFER
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "units-differ",
                                "The units differ from one another more than the process allows ("
                                        + (p < 1e-4 ? "p < 0.0001" : "p = " + Digits.of(p, 2))
                                        + "): each seems to wear at its own pace. Early failures will then come sooner than this fit says, and its bounds are too narrow.")
                        .mend(
                                "Give each unit its own with ",
                                Setting.of(
                                        "random.affects",
                                        regression.parameterNames().get(pace)),
                                ". If something known sets them apart, such as a position, add that as a stress."));
    }

    /** The worst case of a share that even the nearer of the fit's bounds would rarely give. */
    private static Optional<Notice> shareOutside(Estimation fit, FitProblem problem) {
        Bounder bounder = Bounder.wald(fit.estimates(), Bounds.of(Bounds.Method.WALD));
        // Lives are looked at several times at each condition, and readings once.
        double least = fit.data().increments() > 0 ? 0.05 : 0.005;
        Optional<Notice> worst = Optional.empty();
        for (EmpiricalShares.Share seen : EmpiricalShares.of(problem.design(), MOST_CONDITIONS)) {
            Estimate fitted = bounder.estimate(Quantity.probability(
                    fit.regression().model(), fit.regression().place(seen.codes), seen.time, true));
            double failed = seen.share * seen.units;
            double chance = seen.share > fitted.upper()
                    ? RegularizedBeta.value(fitted.upper(), failed, seen.units - failed + 1)
                    : seen.share < fitted.lower()
                            ? RegularizedBeta.complement(fitted.lower(), failed + 1, seen.units - failed)
                            : 1;
            if (chance < least) {
                least = chance;
                String where = fit.regression().variableNames().isEmpty()
                        ? ""
                        : " at " + fit.regression().conditions().decode(seen.codes);
                worst = Optional.of(
                        Notice.of(
                                        "share-outside-bounds",
                                        "By a time of " + Digits.of(seen.time) + where + ", "
                                                + Digits.percent(seen.share)
                                                + " of the units had failed, yet the fit says "
                                                + Digits.percent(fitted.estimate()) + " (95% bounds: "
                                                + Digits.percent(fitted.lower()) + " to "
                                                + Digits.percent(fitted.upper()) + ").")
                                .about("model")
                                .mend(
                                        "It does not describe its own data. Check how the data was read, look at the report's plots, and compare other models."));
            }
        }
        return worst;
    }

    /** Dean and Lawless's score test that the systems' counts vary more than Poisson counts. */
    private static Optional<Notice> systemsDiffer(Estimation fit, DesignMatrix design) {
        Rows rows = design.rows();
        double score = 0;
        double variance = 0;
        for (int[] system : RepairRows.bySystem(rows)) {
            int watch = system[system.length - 1];
            double mean = new NhppMean(fit.regression(), fit.regression().place(design.codes(watch)))
                    .count(fit.estimates().coefficients, rows.entry(watch), rows.time(watch));
            double seen = Arrays.stream(system)
                    .filter(rows::isFailure)
                    .mapToDouble(rows::count)
                    .sum();
            score += (double) rows.count(watch) * ((seen - mean) * (seen - mean) - seen);
            variance += (double) rows.count(watch) * 2 * mean * mean;
        }
        return !(Statistics.normalCdf(-score / Math.sqrt(variance)) < UNITS_DIFFER)
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "systems-differ",
                                "Some systems have far more repairs than others, beyond chance, so all but bootstrap bounds are too narrow.")
                        .mend(
                                "Give each its own rate with ",
                                Setting.of(
                                        "random.affects",
                                        fit.regression()
                                                .parameterNames()
                                                .get(fit.regression().firstAccelerated())),
                                ", add what sets them apart as a stress, or use ",
                                Setting.of("intervals", "bootstrap"),
                                "."));
    }
}
