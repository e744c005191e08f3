package dev.perdure.internal.fit;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.BoundarySearch;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.search.Search;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** What the units of a data set share. The defaults are for units that share nothing. */
public interface Sharing {
    Sharing NOTHING = new Sharing() {};

    /** Every fit is tested for units that differ, unasked, so it takes a far smaller p-value than 5% to warn of that. */
    double HETEROGENEITY_LEVEL = 0.002;

    /** The same for other data. */
    default Sharing of(DesignMatrix other) {
        return this;
    }

    default boolean isIndependent() {
        return true;
    }

    /** The number of independent parts of the data, which has so many events. */
    default long independentParts(long events) {
        return events;
    }

    /** The likelihood of all the data, given that of its rows. */
    default LogDensity over(BlockSum rows) {
        return rows;
    }

    default Search search() {
        return BoundarySearch.INSTANCE;
    }

    /** Throws {@link InputException} unless the rows can be weighted so. */
    default void checkWeights(IntToDoubleFunction factor) {}

    /** Throws {@link UndeterminedException} for a gap in the data that shows without a fit. */
    default void checkEstimable() {}

    /** Why a search found no maximum, where the reason lies in what is shared. */
    default Optional<Notice> diagnose(Ascent end) {
        return Optional.empty();
    }

    /** What to do about a model that the data cannot determine, where the way of sharing is to blame. */
    default Optional<List<Object>> mend() {
        return Optional.empty();
    }

    default List<Warning> warnings(Bounds bounds) {
        return List.of();
    }

    /** For a random-weight bootstrap, where the kind's own weights would not do: a factor for each row. */
    default Optional<double[]> randomWeights(RandomGenerator random) {
        return Optional.empty();
    }

    /** For a parametric bootstrap: each row's coefficients, with anything that is shared drawn anew. */
    default IntFunction<double[]> draw(double[] coefficients, RandomGenerator random) {
        return row -> coefficients;
    }

    /** What each row's own group's data says. Not thread-safe. */
    interface OwnGroups {
        default double[] coefficients(int row, double[] typical) {
            return typical;
        }

        default Quantity quantity(int row, Quantity ofNewUnit) {
            return ofNewUnit;
        }
    }

    default OwnGroups ownGroups(Objective objective) {
        return new OwnGroups() {};
    }

    /** For what is still to come; empty where units share nothing. */
    default Optional<UnseenEffects> unseen(Objective objective) {
        return Optional.empty();
    }

    /** Effect by effect, each outermost group's own. */
    default List<Answers.GroupEffect> effects(Objective objective, double[] coefficients) {
        return List.of();
    }
}
