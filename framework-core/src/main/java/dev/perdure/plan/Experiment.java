package dev.perdure.plan;

import dev.perdure.internal.plan.Beliefs;
import dev.perdure.internal.plan.Setup;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;

/**
 * A test that is yet to run: what is believed, what is possible and what is wanted. Unless told otherwise, its plan
 * has as many levels as the optimum for the B10 life needs. Immutable, and implemented by Perdure alone.
 */
public interface Experiment {
    /** A test of that model under those planning values. */
    static Experiment of(Model model, Assumptions assumptions) {
        return new Setup(model, (Beliefs) assumptions);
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
}
