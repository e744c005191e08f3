package dev.perdure.plan;

import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A test plan and what it is worth. A number that does not exist is NaN.
 *
 * @param value the criterion's value, for one unit
 * @param levels the levels, rising
 * @param quantile the assumed life quantile at use that the precision is about
 * @param efficiencyBound the equivalence theorem's floor on its efficiency among all plans in the range; for a hedged plan, by the measure that it hedges for
 * @param efficiency the best plan's value over this one's
 * @param precision what the whole-unit plan buys; empty without a number of units or a use condition
 * @param sampleSize the units needed, if a precision was asked for
 * @param compromise beside an optimum that cannot check its own stress relation, a plan that can
 * @param sensitivity the plan under other planning values
 * @param coefficients the planning values that the assumptions amount to
 * @param warnings what the reader should know
 * @param steps the two steps of a step-stress plan; none for another
 * @param constant beside a plan with profiles, the best one at constant stress
 * @param robust for a hedged plan, how well it hedges
 * @param budget what a budget buys
 */
public record Plan(
        double value,
        List<Level> levels,
        double quantile,
        double efficiencyBound,
        double efficiency,
        Optional<Precision> precision,
        Optional<SampleSize> sampleSize,
        Optional<Compromise> compromise,
        List<Case> sensitivity,
        Map<String, Double> coefficients,
        List<Warning> warnings,
        List<Stage> steps,
        Optional<Compromise> constant,
        Optional<Robust> robust,
        Optional<Spending> budget) {
    /** One at constant stress. */
    public Plan(
            double value,
            List<Level> levels,
            double quantile,
            double efficiencyBound,
            double efficiency,
            Optional<Precision> precision,
            Optional<SampleSize> sampleSize,
            Optional<Compromise> compromise,
            List<Case> sensitivity,
            Map<String, Double> coefficients,
            List<Warning> warnings) {
        this(
                value,
                levels,
                quantile,
                efficiencyBound,
                efficiency,
                precision,
                sampleSize,
                compromise,
                sensitivity,
                coefficients,
                warnings,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Keeps its own copies. */
    public Plan {
        levels = List.copyOf(levels);
        sensitivity = List.copyOf(sensitivity);
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
        warnings = List.copyOf(warnings);
        steps = List.copyOf(steps);
    }

    /**
     * How well a plan does over all sensitivity cases.
     *
     * @param kind the measure
     * @param efficiency one over the mean, or the maximum, of each case's value over its best value
     * @param plainEfficiency the same for the plan that is best at the planning values
     * @param plainLevels that plan
     * @param plainSensitivity that plan in each case
     */
    public record Robust(
            Experiment.Hedging kind,
            double efficiency,
            double plainEfficiency,
            List<Level> plainLevels,
            List<Case> plainSensitivity) {
        /** Keeps its own copies. */
        public Robust {
            plainLevels = List.copyOf(plainLevels);
            plainSensitivity = List.copyOf(plainSensitivity);
        }
    }

    /**
     * The test that a budget buys.
     *
     * @param units its units
     * @param duration how long it runs
     * @param cost what the two cost
     * @param variance the criterion's value over the units
     */
    public record Spending(long units, double duration, double cost, double variance) {}

    /**
     * One step of a step-stress plan.
     *
     * @param at its condition
     * @param length how long it lasts
     * @param expectedFailures those of all units during it
     */
    public record Stage(Condition at, double length, double expectedFailures) {}

    /**
     * One level of a plan.
     *
     * @param at its condition
     * @param fraction its share of the units
     * @param units its whole units; empty if the test's size is not known
     * @param duration how long it runs
     * @param failProbability the chance that a unit fails there in that time
     * @param expectedFailures its units times that chance
     * @param chanceOfNoFailures the chance that none of its units fails
     */
    public record Level(
            Condition at,
            double fraction,
            Optional<Long> units,
            double duration,
            double failProbability,
            double expectedFailures,
            double chanceOfNoFailures) {}

    /**
     * How closely the test will find a quantile of life at use.
     *
     * @param p the quantile's share
     * @param factor the estimate will lie between the truth divided and multiplied by this
     * @param probability with about this probability
     */
    public record Precision(double p, double factor, double probability) {}

    /**
     * The units needed for a precision.
     *
     * @param nominal at the planning values
     * @param conservative in the worst of the sensitivity cases; the nominal number if there are none. It is Lim
     *     and Lim's: each case's variance is taken relative to the smaller of its own life and the nominal one
     * @param worstCase what the worst of those cases needs for the precision relative to its own life
     */
    public record SampleSize(long nominal, long conservative, long worstCase) {
        /** With one number for both of the last two. */
        public SampleSize(long nominal, long conservative) {
            this(nominal, conservative, conservative);
        }

        /** By the first two numbers alone, so that one made from two still equals a plan's. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SampleSize size && size.nominal == nominal && size.conservative == conservative;
        }

        @Override
        public int hashCode() {
            return Objects.hash(nominal, conservative);
        }

        /** The one that a rule picks. */
        public long by(Experiment.Rule rule) {
            return switch (rule) {
                case NOMINAL -> nominal;
                case WORST_CASE -> worstCase;
                case CONSERVATIVE -> conservative;
            };
        }
    }

    /**
     * Another plan, such as one with a middle level.
     *
     * @param levels its levels
     * @param value its criterion value
     * @param efficiency the main plan's value over its own
     */
    public record Compromise(List<Level> levels, double value, double efficiency) {
        /** Keeps its own copy. */
        public Compromise {
            levels = List.copyOf(levels);
        }
    }

    /**
     * The plan, if the truth is another combination of planning values.
     *
     * @param assume the values that were varied
     * @param value the plan's criterion value there
     * @param bestValue that of the best plan of the same kind there
     * @param efficiency the second over the first
     * @param quantile the life quantile at use there
     */
    public record Case(Map<String, Double> assume, double value, double bestValue, double efficiency, double quantile) {
        /** Keeps its own copy. */
        public Case {
            assume = Collections.unmodifiableMap(new LinkedHashMap<>(assume));
        }
    }
}
