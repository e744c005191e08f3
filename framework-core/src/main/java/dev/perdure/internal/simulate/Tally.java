package dev.perdure.internal.simulate;

import dev.perdure.internal.numeric.Statistics;
import dev.perdure.simulate.Simulated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Sums up one analyst's findings over the runs. */
final class Tally {
    private final Analyst analyst;
    private final Truth truth;
    private final List<Analyst.Finding> all;
    private final List<Analyst.Finding> fitted;

    Tally(Analyst analyst, Truth truth, List<Analyst.Finding> findings) {
        this.analyst = analyst;
        this.truth = truth;
        this.all = findings;
        this.fitted =
                findings.stream().filter(finding -> finding.failure.isEmpty()).toList();
    }

    /** The baseline is the same analysis with every survivor, where shares are compared. */
    Simulated.Analysis analysis(Optional<Tally> baseline) {
        Map<String, Simulated.Spread> coefficients = new LinkedHashMap<>();
        Map<String, Simulated.Spread> parameters = new LinkedHashMap<>();
        Map<String, List<Simulated.Quantile>> byCause = new LinkedHashMap<>();
        for (int i = 0; i < analyst.targets.size(); i++) {
            Analyst.Target target = analyst.targets.get(i);
            if (target.group().equals("quantiles")) {
                double efficiency =
                        baseline.isPresent() ? Math.pow(baseline.get().logError(i) / logError(i), 2) : Double.NaN;
                byCause.computeIfAbsent(target.name(), name -> new ArrayList<>())
                        .add(new Simulated.Quantile(target.p(), spread(i), logError(i), efficiency));
            } else {
                (target.group().equals("coefficients") ? coefficients : parameters).put(target.name(), spread(i));
            }
        }
        List<Simulated.Quantile> whole = Objects.requireNonNullElse(byCause.remove(""), List.of());
        byCause.replaceAll((cause, quantiles) -> List.copyOf(quantiles));
        Map<String, Integer> failures = new TreeMap<>();
        all.stream()
                .filter(finding -> !finding.failure.isEmpty())
                .forEach(finding -> failures.merge(finding.failure, 1, Integer::sum));
        return new Simulated.Analysis(
                analyst.regression.name(),
                analyst.estimator.name(),
                analyst.followUp,
                all.size(),
                all.size() - fitted.size(),
                failures,
                (int) fitted.stream().filter(finding -> finding.atLimit).count(),
                coefficients,
                parameters,
                whole,
                byCause);
    }

    private DoubleStream estimates(int target) {
        return fitted.stream().mapToDouble(finding -> finding.estimates[target]);
    }

    private static double rootMeanSquare(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElse(Double.NaN));
    }

    private double logError(int target) {
        return rootMeanSquare(estimates(target)
                .map(estimate -> Math.log(estimate / analyst.targets.get(target).truth())));
    }

    private Simulated.Spread spread(int index) {
        Analyst.Target target = analyst.targets.get(index);
        double size = fitted.size();
        double mean = estimates(index).average().orElse(Double.NaN);
        double[] sorted = estimates(index).sorted().toArray();
        double coverage = Double.isNaN(target.truth())
                ? Double.NaN
                : (double) fitted.stream()
                                .filter(finding -> finding.covers[index])
                                .count()
                        / size;
        return new Simulated.Spread(
                target.truth(),
                mean,
                rootMeanSquare(estimates(index).map(estimate -> estimate - mean)) * Math.sqrt(size / (size - 1)),
                rootMeanSquare(estimates(index).map(estimate -> estimate - target.truth())),
                coverage,
                analyst.isTrueModel && analyst.followUp == 1 ? truth.asymptoticSd(target.quantity()) : Double.NaN,
                DoubleStream.of(0.025, 0.25, 0.5, 0.75, 0.975)
                        .map(p -> sorted.length == 0 ? Double.NaN : Statistics.percentile(sorted, p))
                        .boxed()
                        .toList());
    }
}
