package dev.perdure.internal.regression;

import dev.perdure.api.LifeModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.combination.Feature;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** What units share, before there is any data: how groups differ from the typical one. Its own parameters follow the model's. */
public interface Population {
    /** Units share nothing. */
    Population ALIKE = new Population() {};

    default Set<Feature> features() {
        return Set.of();
    }

    /** The number of levels of groups. */
    default int levels() {
        return 0;
    }

    /** The number of random effects at each. */
    default int effects() {
        return 0;
    }

    /** Whether a parameter has one. */
    default boolean varies(int parameter) {
        return false;
    }

    /** The life of a unit from a new group, given that of a unit from a known one. */
    default LifeModel life(LifeModel unit) {
        return unit;
    }

    /** With the effects of a new group added to the intercepts, at a depth from 0 for the outermost. */
    default double[] draw(CoefficientLayout layout, double[] coefficients, int depth, RandomGenerator random) {
        return coefficients;
    }

    /** The mean over groups of a function of their coefficients. */
    default double mean(CoefficientLayout layout, double[] coefficients, ToDoubleFunction<double[]> function) {
        return function.applyAsDouble(coefficients);
    }

    /** Among fixed coefficients, fixes any that the others leave without meaning. */
    default void tie(double[] fixed) {}

    /** How far groups differ, in the terms of the parameters that were estimated. */
    default List<Answers.Spread> spreads(Map<String, Estimate> parameters) {
        return List.of();
    }
}
