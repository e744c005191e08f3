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
 * @param steps one for each age at which there was a repair, or at which an interval of counting ends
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

    /** Whether repairs were counted for several systems together. How those differ is then unknown, and the variance is Poisson's. */
    public boolean isPooled() {
        return systems.stream()
                .flatMap(system -> system.windows().stream())
                .anyMatch(window -> window.systems() > 1 && window.repairs() > 0);
    }

    /**
     * A rise of the mean cumulative number of repairs.
     *
     * @param time the age
     * @param atRisk the systems that were watched then
     * @param repairs their repairs at that age, or in the intervals that end there
     * @param meanCumulative the repairs of one system up to then
     * @param meanCumulativeCost what those cost; empty if the log has no costs
     */
    public record Rise(double time, long atRisk, long repairs, Mean meanCumulative, Optional<Mean> meanCumulativeCost) {
        /** Without a cost. */
        public Rise(double time, long atRisk, long repairs, Mean meanCumulative) {
            this(time, atRisk, repairs, meanCumulative, Optional.empty());
        }
    }

    /**
     * A mean number of repairs, or their mean cost.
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
     * @param repairs its ages at repairs; none where they were counted by interval
     * @param windows the stretches in which it was watched, or those intervals
     */
    public record Log(String name, double from, double to, List<Double> repairs, List<Window> windows) {
        /** Keeps its own copies. */
        public Log {
            repairs = List.copyOf(repairs);
            windows = List.copyOf(windows);
        }

        /** Of one that was watched throughout. */
        public Log(String name, double from, double to, List<Double> repairs) {
            this(name, from, to, repairs, List.of(new Window(from, to, 1, repairs.size())));
        }
    }

    /**
     * A stretch of watching.
     *
     * @param from the age at its start
     * @param to and at its end
     * @param systems how many share the record then
     * @param repairs all of theirs in it
     */
    public record Window(double from, double to, long systems, long repairs) {}
}
