package dev.perdure.internal.search;

import dev.perdure.api.Notice;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What is known of an objective's shape before it is searched. Points are centred coefficients. */
@FunctionalInterface
public interface Modality {
    /** The likeliest first. */
    List<double[]> starts();

    /** The number of terms in the whole objective, which sets what further climbs may cost. */
    default int size() {
        return 1;
    }

    /** Whether it is known to have no more than one maximum. */
    default boolean isUnimodal() {
        return false;
    }

    /** Whether rival maxima are so rare that a costly objective need not be searched for them. */
    default boolean isRegular() {
        return false;
    }

    /** Whether maxima can lie far apart, in directions that no standard error points to. */
    default boolean isScattered() {
        return false;
    }

    /** Whether any of several parameters can move a quantity, each along a branch of its own. */
    default boolean hasCompetingBranches() {
        return false;
    }

    /** Whether it is unbounded, so that only its local maxima count. */
    default boolean hasSpikes() {
        return false;
    }

    /** The refusal for a point that lies on a spike. */
    default Optional<Notice> spike(double[] centred) {
        return Optional.empty();
    }

    /** Whether its slope may jump near a point. */
    default boolean mayHaveKink(double[] centred) {
        return false;
    }

    /** If a point has interchangeable parts in the wrong order: the linear map of parameters that puts them right. */
    default Optional<UnaryOperator<double[]>> relabelling(double[] centred) {
        return Optional.empty();
    }

    /** Whether a parameter's link-scale value has a unit, so that nearness to its limit counts from its start and not from 0. */
    default boolean hasUnit(int parameter) {
        return false;
    }

    /** Among fixed coefficients, fixes any that the others leave without meaning. */
    default void tie(double[] fixed) {}
}
