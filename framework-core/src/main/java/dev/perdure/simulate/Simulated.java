package dev.perdure.simulate;

import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the runs of a simulation gave. A number that does not exist is NaN.
 *
 * @param analyses by model, followed by {@code /estimator} and {@code /followUp=share} where there are several
 * @param warnings what the reader should know
 * @param levels the test that was run
 */
public record Simulated(Map<String, Analysis> analyses, List<Warning> warnings, List<Level> levels) {
    /** Keeps its own copies. */
    public Simulated {
        analyses = copy(analyses);
        warnings = List.copyOf(warnings);
        levels = List.copyOf(levels);
    }

    /** Without the test's levels. */
    public Simulated(Map<String, Analysis> analyses, List<Warning> warnings) {
        this(analyses, warnings, List.of());
    }

    /**
     * The units that are tested together.
     *
     * @param at their condition
     * @param units their number
     * @param duration how long they run
     */
    public record Level(Condition at, long units, double duration) {}

    private static <T> Map<String, T> copy(Map<String, T> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /**
     * One way of analysing the runs. Its figures are over the runs that could be fitted.
     *
     * @param model the model's name
     * @param estimator the estimator's name
     * @param followUp the share of the survivors in the data
     * @param runs all runs
     * @param failedRuns those that could not be fitted
     * @param failures how many failed for each reason
     * @param boundaryRuns those in which a parameter ended at its limit
     * @param coefficients on the link scale
     * @param parameters on the natural scale, at use
     * @param quantiles of life at use
     * @param causes the same for each cause alone
     */
    public record Analysis(
            String model,
            String estimator,
            double followUp,
            int runs,
            int failedRuns,
            Map<String, Integer> failures,
            int boundaryRuns,
            Map<String, Spread> coefficients,
            Map<String, Spread> parameters,
            List<Quantile> quantiles,
            Map<String, List<Quantile>> causes) {
        /** Keeps its own copies. */
        public Analysis {
            failures = copy(failures);
            coefficients = copy(coefficients);
            parameters = copy(parameters);
            quantiles = List.copyOf(quantiles);
            causes = copy(causes);
        }
    }

    /**
     * How the estimates of one quantity fell.
     *
     * @param truth its true value; NaN if the true model has no such quantity
     * @param mean of the estimates
     * @param sd their standard deviation
     * @param rmse their root mean squared error
     * @param coverage the share of runs whose bounds held the truth
     * @param asymptoticSd the standard deviation that the expected information promises, for the true model
     * @param percentiles of the estimates: 2.5, 25, 50, 75 and 97.5%
     */
    public record Spread(
            double truth,
            double mean,
            double sd,
            double rmse,
            double coverage,
            double asymptoticSd,
            List<Double> percentiles) {
        /** Keeps its own copy. */
        public Spread {
            percentiles = List.copyOf(percentiles);
        }
    }

    /**
     * How the estimates of a life quantile fell.
     *
     * @param p the share failed
     * @param value their spread
     * @param logRmse the root mean squared error of their logarithms
     * @param efficiency the mean squared error of the logarithm with every survivor in the data, over this one's
     */
    public record Quantile(double p, Spread value, double logRmse, double efficiency) {}
}
