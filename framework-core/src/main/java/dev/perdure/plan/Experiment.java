package dev.perdure.plan;

import dev.perdure.internal.host.CorePlugin;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A test that is yet to run: what is believed, what is possible and what is wanted. Unless told otherwise, its plan
 * has as many levels as the optimum for the B10 life needs. Immutable, and implemented by Perdure alone.
 */
public interface Experiment {
    /** A test of that model under those planning values. */
    static Experiment of(Model model, Assumptions assumptions) {
        return new ImmutableExperiment(model, assumptions);
    }

    /** The condition that the answer is wanted for. */
    Experiment withUse(Condition use);

    /** The number of units. */
    Experiment withUnits(long units);

    /** How long the test runs. */
    Experiment withDuration(double duration);

    /** Equally spaced inspections or readings; without them, failure times are seen exactly. */
    Experiment withInspections(int inspections);

    /** What the chamber can do in one stress. */
    Experiment withRange(String stress, double low, double high);

    /** The levels of a category, or the sites, that can be tested. */
    Experiment withRange(String stress, List<String> levels);

    /** What the plan should minimise. */
    Experiment withCriterion(Choice criterion);

    /** Asks for the sample size that puts the estimate within this share of the truth with this probability. */
    Experiment withPrecision(double within, double probability);

    /** At most this many levels. */
    Experiment withLevels(int levels);

    /** A compromise plan, with this share of the units midway between the low level and the top. */
    Experiment withCompromise(double middle);

    /** Only these set points of a stress. */
    Experiment withCandidates(String stress, double... setPoints);

    /** Only these shares at the lowest level. */
    Experiment withFractions(double... shares);

    /** One level of a given plan, by its share of the units; a duration of NaN stands for the test's. */
    Experiment withGivenShare(Condition at, double share, double duration);

    /** One level of a given plan, by its units; a duration of NaN stands for the test's. */
    Experiment withGivenUnits(Condition at, long units, double duration);

    /**
     * Other values of one planning value; every combination is tried. The name is a coefficient, a parameter,
     * {@code PARAMETER.use}, {@code PARAMETER.max}, {@code failProbability.use} or {@code failProbability.max}.
     */
    Experiment withSensitivity(String name, double... values);

    /**
     * A level of a given plan.
     *
     * @param at its condition
     * @param size its units, or its share of them
     * @param inUnits which of the two the size is
     * @param duration how long it runs; NaN for the test's duration
     */
    record Given(Condition at, double size, boolean inUnits, double duration) {}

    /** The model. */
    default Model model() {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** The planning values. */
    default Assumptions assumptions() {
        return Assumptions.none();
    }

    /** The condition that the answer is wanted for. */
    default Condition use() {
        return Condition.NONE;
    }

    /** The number of units; 0 if none was stated. */
    default long units() {
        return 0;
    }

    /** How long the test runs; NaN if that was not stated. */
    default double duration() {
        return Double.NaN;
    }

    /** The number of inspections; 0 where failure times are seen exactly. */
    default int inspections() {
        return 0;
    }

    /** Each numeric stress's lowest and highest value. */
    default Map<String, List<Double>> ranges() {
        return Map.of();
    }

    /** The levels of each category that can be tested. */
    default Map<String, List<String>> categories() {
        return Map.of();
    }

    /** What the plan minimises. */
    default Choice criterion() {
        return Choice.of(CorePlugin.QUANTILE);
    }

    /** The wanted precision, as a share of the truth; NaN if none is wanted. */
    default double within() {
        return Double.NaN;
    }

    /** The probability that goes with a precision. */
    default double probability() {
        return 0.95;
    }

    /** The most levels; 0 for as many as the optimum needs. */
    default int levels() {
        return 0;
    }

    /** A compromise plan's middle share; NaN for other plans. */
    default double middle() {
        return Double.NaN;
    }

    /** The set points of each stress that has them. */
    default Map<String, List<Double>> candidates() {
        return Map.of();
    }

    /** The shares allowed at the lowest level; empty for any. */
    default List<Double> fractions() {
        return List.of();
    }

    /** The levels of a given plan. */
    default List<Given> given() {
        return List.of();
    }

    /** The other values of each varied planning value. */
    default Map<String, List<Double>> sensitivity() {
        return Map.of();
    }

    /** Which of the {@link Plan.SampleSize}s a test without a number of units gets. */
    enum Rule {
        /** At the planning values. */
        NOMINAL,
        /** In the worst sensitivity case. */
        WORST_CASE,
        /** Lim and Lim's, which can be many times larger. */
        CONSERVATIVE
    }

    /** With the sample size of another rule. */
    default Experiment withRule(Rule rule) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** For random effects: the number of groups, to which each level's units are dealt in turn. */
    default Experiment withGroups(int groups) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** For the life left to a unit that has survived to this age at use. The tested units, and the planning values, are of new ones. */
    default Experiment withAge(double survived) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** That age; 0 for a new unit. */
    default double age() {
        return 0;
    }

    /** That number; 0 where each unit is a group of its own. */
    default int groups() {
        return 0;
    }

    /** A step-stress plan: every unit has a low level and then the top of the range. The level and the time of change are found. */
    default Experiment withStep() {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** Whether the plan is one of two steps. */
    default boolean isStepped() {
        return false;
    }

    /** The rule that picks the sample size. */
    default Rule rule() {
        return Rule.CONSERVATIVE;
    }

    /** What a hedged plan minimises, of each sensitivity case's value over its best value. */
    enum Hedging {
        /** The mean. */
        AVERAGE,
        /** The maximum. */
        WORST
    }

    /** A plan that hedges against its sensitivity cases. */
    default Experiment withHedging(Hedging kind) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** How the plan hedges, if it does. */
    default Optional<Hedging> hedging() {
        return Optional.empty();
    }

    /**
     * Money for a test.
     *
     * @param total what may be spent
     * @param perUnit the cost of a unit
     * @param perTime the cost of running the whole test for one unit of time
     */
    record Budget(double total, double perUnit, double perTime) {}

    /** The plan then chooses the units and the duration too, and the stated duration is the longest allowed. */
    default Experiment withBudget(Budget budget) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** The budget, if there is one. */
    default Optional<Budget> budget() {
        return Optional.empty();
    }
}
