package dev.perdure.describe;

import dev.perdure.fit.Estimate;
import java.util.List;
import java.util.Optional;

/**
 * What a log of repairs shows of one group of systems, without a model.
 *
 * @param name its levels, or "all"
 * @param units its systems
 * @param repairs their repairs
 * @param lastTime the greatest age in it
 * @param steps one for each age at which there was a repair
 * @param trend Laplace's test; empty with too few repairs
 * @param systems each one's record
 */
public record Fleet(
        String name,
        long units,
        long repairs,
        double lastTime,
        List<Rise> steps,
        Optional<Trend> trend,
        List<Log> systems) {
    /** Keeps its own copies. */
    public Fleet {
        steps = List.copyOf(steps);
        systems = List.copyOf(systems);
    }

    /**
     * A rise of the mean cumulative number of repairs.
     *
     * @param time the age
     * @param atRisk the systems that were watched then
     * @param repairs their repairs at that age
     * @param meanCumulative the repairs of one system up to then
     */
    public record Rise(double time, long atRisk, long repairs, Mean meanCumulative) {}

    /**
     * A mean number of repairs.
     *
     * @param value with bounds on the logarithmic scale; none where the systems show no spread, as one alone does
     * @param se Lawless and Nadeau's standard error, which allows systems to differ
     */
    public record Mean(Estimate value, double se) {}

    /**
     * The test that the rate of repairs is constant.
     *
     * @param statistic standard normal if it is; above 0 where repairs come ever sooner
     * @param pValue two-sided
     */
    public record Trend(double statistic, double pValue) {}

    /**
     * One system's record.
     *
     * @param name its name
     * @param from its age when watching began
     * @param to and when it ended
     * @param repairs its ages at repairs
     */
    public record Log(String name, double from, double to, List<Double> repairs) {
        /** Keeps its own copy. */
        public Log {
            repairs = List.copyOf(repairs);
        }
    }
}
