package dev.perdure.fit;

import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a fit says about some {@link Questions}. Immutable, and implemented by Perdure alone. */
public interface Answers {
    /** The estimated coefficients on the link scale. */
    Map<String, Coefficient> coefficients();

    /** The estimated parameters on their natural scale at the use condition. */
    Map<String, Estimate> parameters();

    /** The model's own functions of its parameters, at the use condition. */
    Map<String, Estimate> derived();

    /** One for each share asked. */
    List<Quantile> quantiles();

    /** One for each time asked. */
    List<Probability> failProbabilities();

    /** One for each time asked. */
    List<Probability> reliabilities();

    /** The mean life at the use condition; empty if that was needed and not given. */
    Optional<Estimate> meanLife();

    /** For each tested condition, the median life at use over the median life there. */
    List<Acceleration> accelerationFactors();

    /** By cause of failure, for a model that tells causes apart. */
    Map<String, Cause> causes();

    /** For degradation, each tested unit's life after its last reading. */
    List<RemainingLife> remainingLife();

    /** What the reader should know. */
    List<Warning> warnings();

    /** One for each estimated coefficient of a stress. */
    default List<Effect> effects() {
        return List.of();
    }

    /** By name, 1 for each parameter that is a time, and −1 for each that is a rate: one over a time. */
    default Map<String, Integer> powersOfTime() {
        return Map.of();
    }

    /** The names of the parameters that a stress moves. */
    default Set<String> movedByStress() {
        return Set.of();
    }

    /** With random effects: how far the groups differ, for each effect. */
    default List<Spread> spreads() {
        return List.of();
    }

    /** With random effects and the data: each group's own effects. */
    default List<GroupEffect> groups() {
        return List.of();
    }

    /** For degradation, the share of new units that are past failure already, where it is 0.1% or more, or reaches a share that was asked about. */
    default Optional<Estimate> failedFromNew() {
        return Optional.empty();
    }

    /** For a fit to repairs, at the use condition. Its quantiles are then of the age at the first repair, and it has no probabilities or mean life. */
    default Optional<Repairs> repairs() {
        return Optional.empty();
    }

    /**
     * What a fit says of repairs.
     *
     * @param atTimes one for each time asked
     * @param today at the greatest age in the data
     * @param trend today's rate over the mean rate up to then: above 1 if systems are getting worse. It has no bounds where the model or fixed values settle it
     * @param growthRate 1 less that, where the mean number of repairs is an estimated power of age
     * @param verdict what the trend shows. Where one side is asked for, each direction is judged by its own one-sided bound
     * @param target empty unless one was asked about, and the fit has an estimate
     */
    record Repairs(
            List<RepairsBy> atTimes,
            RepairsBy today,
            Estimate trend,
            Optional<Estimate> growthRate,
            Verdict verdict,
            Optional<Target> target) {
        /** Without a target, and judged by the trend's own bounds. */
        public Repairs(List<RepairsBy> atTimes, RepairsBy today, Estimate trend, Optional<Estimate> growthRate) {
            this(atTimes, today, trend, growthRate, Verdict.of(trend), Optional.empty());
        }
        /** Keeps its own copy. */
        public Repairs {
            atTimes = List.copyOf(atTimes);
        }
    }

    /** Whether systems are getting better or worse. */
    enum Verdict {
        /** Repairs come ever later. */
        BETTER,
        /** They come ever sooner. */
        WORSE,
        /** The data shows neither. */
        UNCLEAR,
        /** The model, or its fixed values, take their rate to be constant. */
        CONSTANT,
        /** The trend has no bounds. */
        UNKNOWN;

        /** A trend this near to 1 is 1 but for rounding. */
        private static final double NO_TREND = 1e-6;

        /** By the bounds of today's rate over the mean rate so far. */
        public static Verdict of(Estimate trend) {
            if (Double.isNaN(trend.lower()) && Double.isNaN(trend.upper())) {
                return Math.abs(trend.estimate() - 1) < NO_TREND ? CONSTANT : UNKNOWN;
            }
            if (trend.lower() > 1) {
                return WORSE;
            }
            return trend.upper() < 1 ? BETTER : UNCLEAR;
        }
    }

    /**
     * When the time between failures gets to a target.
     *
     * @param mtbf the target
     * @param isFalling whether the age is that at which it falls to that, and not that at which it rises there
     * @param value the age; infinite if that is never, or beyond a million times today's, and 0 if it was there from new
     */
    record Target(double mtbf, boolean isFalling, Estimate value) {}

    /**
     * One system's repairs up to a time.
     *
     * @param time the time, after any age that was asked about
     * @param expected their mean number by then
     * @param rate their rate then
     * @param timeBetweenFailures one over that rate
     */
    record RepairsBy(double time, Estimate expected, Estimate rate, Estimate timeBetweenFailures) {}

    /** The stress, such as a load or a temperature, at which the life that was asked about is reached. */
    default Optional<TargetStress> targetStress() {
        return Optional.empty();
    }

    /**
     * The stress for a life.
     *
     * @param stress its name
     * @param p the share that has failed
     * @param life the time by which it has
     * @param value the stress, in its own unit
     */
    record TargetStress(String stress, double p, double life, Estimate value) {}

    /** Where causes were taken away: what that buys. All other answers are then for the product without them. */
    default Optional<Redesign> redesign() {
        return Optional.empty();
    }

    /**
     * A product without some of its causes of failure, beside today's.
     *
     * @param without those causes, as the data names them
     * @param isIndependent whether the model takes the causes to be independent
     * @param quantiles today's
     * @param failProbabilities today's
     * @param p the share whose life the gains are in: the first asked, or else 0.1
     * @param gain that life without those causes over today's
     * @param ranking each cause, the greatest gain first
     */
    record Redesign(
            List<String> without,
            boolean isIndependent,
            List<Quantile> quantiles,
            List<Probability> failProbabilities,
            double p,
            Estimate gain,
            List<Removal> ranking) {}

    /**
     * What taking one cause away would buy.
     *
     * @param cause its name
     * @param life the life without it
     * @param gain that over today's
     */
    record Removal(String cause, Estimate life, Estimate gain) {}

    /** The share of the units at the use condition that never fail, for a model that has one. */
    default Optional<Estimate> neverFailing() {
        return Optional.empty();
    }

    /** The same as {@link #targetStress()}, where that is a temperature. */
    default Optional<Temperature> temperature() {
        return Optional.empty();
    }

    /**
     * How far groups differ in one parameter.
     *
     * @param by what the groups are called
     * @param parameter the parameter
     * @param isFactor whether the effect multiplies the parameter, or life; otherwise it adds on the link scale
     * @param value that factor, or that amount, for a group that is one standard deviation from the typical one
     */
    record Spread(String by, String parameter, boolean isFactor, Estimate value) {}

    /**
     * What one group's data says of one of its effects, with the fit taken as known.
     *
     * @param group the group's name
     * @param parameter the parameter
     * @param effect the mean of the effect, on the link scale
     * @param sd its standard deviation
     */
    record GroupEffect(String group, String parameter, double effect, double sd) {}

    /**
     * A thermal index.
     *
     * @param stress the temperature's name
     * @param p the share that has failed
     * @param life the time by which it has
     * @param value the temperature, in the stress's own unit
     * @param symbol that unit, such as °C
     */
    record Temperature(String stress, double p, double life, Estimate value, String symbol) {}

    /**
     * What a stress does, as engineers state it.
     *
     * @param coefficient the coefficient's name
     * @param name what they call it, such as "activation energy (eV)"; empty if they have no name for it
     * @param value with a name, the slope of the logarithm of life; otherwise the coefficient
     */
    record Effect(String coefficient, String name, Estimate value) {}

    /**
     * A coefficient.
     *
     * @param value its estimate and bounds
     * @param se its standard error
     */
    record Coefficient(Estimate value, double se) {}

    /**
     * A quantile of life.
     *
     * @param p the share failed
     * @param value the time by which it has
     */
    record Quantile(double p, Estimate value) {}

    /**
     * A chance of failing by, or surviving to, a time.
     *
     * @param time the time
     * @param value the chance
     */
    record Probability(double time, Estimate value) {}

    /**
     * An acceleration factor.
     *
     * @param at the tested condition
     * @param value how many times longer life is at use
     */
    record Acceleration(Condition at, Estimate value) {}

    /**
     * One cause of failure.
     *
     * @param quantiles of the life that this cause alone would give
     * @param share of all failures, if every unit ran until it failed
     */
    record Cause(List<Quantile> quantiles, Estimate share) {
        /** Keeps its own copy. */
        public Cause {
            quantiles = List.copyOf(quantiles);
        }
    }

    /**
     * A tested unit's future, at the condition that it was tested at.
     *
     * @param unit its name
     * @param time the time of its last reading
     * @param change its change by then
     * @param quantiles of the further time to the threshold; 0 if it has got there
     */
    record RemainingLife(String unit, double time, double change, List<Quantile> quantiles) {
        /** Keeps its own copy. */
        public RemainingLife {
            quantiles = List.copyOf(quantiles);
        }
    }
}
