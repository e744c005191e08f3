package dev.perdure.study;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stress that changes with time: steps and straight ramps, which repeat or end in a stress that holds. Immutable.
 *
 * <pre>{@code
 * Profile.named("rising", List.of("volts")).hold(250, 2).ramp(100, new double[] {3}, new double[] {5}).build()
 * }</pre>
 */
public final class Profile {
    private final String name;
    private final List<String> stresses;
    private final double[] lengths;
    // Step by step, a value for each stress. Without ramps the two are one array.
    private final double[] starts;
    private final double[] ends;
    private final boolean repeats;

    private Profile(Builder from, boolean repeats) {
        if (from.size == 0) {
            throw from.fault("has no steps.");
        }
        this.name = from.name;
        this.stresses = from.stresses;
        this.lengths = Arrays.copyOf(from.lengths, from.size);
        this.starts = Arrays.copyOf(from.starts, from.size * stresses.size());
        this.ends = from.hasRamps ? Arrays.copyOf(from.ends, starts.length) : starts;
        this.repeats = repeats;
    }

    /** Starts a profile of these stresses. */
    public static Builder named(String name, List<String> stresses) {
        return new Builder(name, stresses);
    }

    /** Collects a profile's steps, in order. Values are in the order of its stresses. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private final List<String> stresses;
        private double[] lengths = {};
        private double[] starts = {};
        private double[] ends = {};
        private boolean hasRamps;
        private int size;

        private Builder(String name, List<String> stresses) {
            this.name = name;
            this.stresses = List.copyOf(stresses);
            if (name.isEmpty() || stresses.isEmpty()) {
                throw fault("needs a name and at least one stress.");
            }
        }

        /** Adds a step at constant stress. */
        public Builder hold(double length, double... values) {
            return ramp(length, values, values);
        }

        /** Adds a step in which each stress moves evenly from one value to another. */
        public Builder ramp(double length, double[] from, double[] to) {
            int width = stresses.size();
            if (!(length > 0) || Double.isInfinite(length)) {
                throw fault("has a step of length " + Digits.exact(length) + ". Each must last for a time above 0.");
            }
            if (from.length != width || to.length != width || !isFinite(from) || !isFinite(to)) {
                throw fault("needs a finite value of " + Words.list(stresses) + " in each step.");
            }
            if (size == lengths.length) {
                lengths = Arrays.copyOf(lengths, 2 * size + 8);
                starts = Arrays.copyOf(starts, lengths.length * width);
                ends = Arrays.copyOf(ends, lengths.length * width);
            }
            System.arraycopy(from, 0, starts, size * width, width);
            System.arraycopy(to, 0, ends, size * width, width);
            hasRamps |= !Arrays.equals(from, to);
            lengths[size++] = length;
            return this;
        }

        /** The profile, whose last stress holds for ever. */
        public Profile build() {
            return new Profile(this, false);
        }

        /** The profile as a cycle that starts again at its end. */
        public Profile repeating() {
            return new Profile(this, true);
        }

        private static boolean isFinite(double[] values) {
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return Double.isFinite(sum);
        }

        private InputException fault(String problem) {
            return Notice.of("bad-profile", "The profile '" + name + "' " + problem)
                    .about("profiles")
                    .badInput();
        }
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The stresses that it sets. */
    public List<String> stresses() {
        return stresses;
    }

    /** The number of its steps. */
    public int steps() {
        return lengths.length;
    }

    /** How long a step lasts. */
    public double length(int step) {
        return lengths[step];
    }

    /** A stress at a share of the way through a step. */
    public double value(int step, int stress, double share) {
        int at = step * stresses.size() + stress;
        return share >= 1 ? ends[at] : starts[at] + share * (ends[at] - starts[at]);
    }

    /** Whether it starts again at its end. */
    public boolean repeats() {
        return repeats;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile that
                && name.equals(that.name)
                && stresses.equals(that.stresses)
                && repeats == that.repeats
                && Arrays.equals(lengths, that.lengths)
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
