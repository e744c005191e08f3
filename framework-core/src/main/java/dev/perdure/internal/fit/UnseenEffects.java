package dev.perdure.internal.fit;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What the effects of a fit's groups may be: a known group's by its own data, and a new group's by the population. Thread-safe. */
public interface UnseenEffects {
    /** A share of some units, with coefficients that hold their effects and leave no spread. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changes.
    record Part(double share, double[] coefficients) {}

    /** Units divided by their effects. Not thread-safe. */
    interface Division {
        /** Those of a row. The rows of one group get the same parts. */
        List<Part> ofRow(int row);

        /** So many that come together, from a new group. */
        List<Part> ofNew(long units);
    }

    /** The division of units that all have these coefficients. */
    static Division none(double[] coefficients) {
        List<Part> whole = List.of(new Part(1, coefficients));
        return new Division() {
            @Override
            public List<Part> ofRow(int row) {
                return whole;
            }

            @Override
            public List<Part> ofNew(long units) {
                return whole;
            }
        };
    }

    /** Whether groups differ at all under these coefficients. */
    boolean hasSpread(double[] coefficients);

    /** Every value that the effects may have, by its probability: for a mean. */
    Division averaged(double[] coefficients);

    /** Draws one value of all the effects at a time. It keeps what later draws can use, and is thread-safe. */
    Function<RandomGenerator, Division> sampler(double[] coefficients);
}
