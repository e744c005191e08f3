package dev.perdure.study;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Digits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What is roughly known beforehand, as ranges. Each is a normal prior on the link scale with 99% of its mass in the range, and all else is flat on the link scale. Immutable. */
public final class Priors {
    /** Nothing is known, and fits are by maximum likelihood. */
    public static final Priors NONE = new Priors(Map.of(), Condition.NONE, 1);

    /**
     * A range, on the natural scale for a parameter.
     *
     * @param low its lower end
     * @param high its upper end
     */
    public record Range(double low, double high) {}

    private final Map<String, Range> ranges;
    private final Condition use;
    private final long seed;

    private Priors(Map<String, Range> ranges, Condition use, long seed) {
        this.ranges = ranges;
        this.use = use;
        this.seed = seed;
    }

    /** With a range for a parameter, a coefficient such as {@code mu:celsius}, {@code energy:STRESS} or {@code exponent:STRESS}. */
    public Priors with(String name, double low, double high) {
        if (!(low < high) || Double.isInfinite(high - low)) {
            throw Notice.of(
                            "bad-value",
                            "The prior of '" + name + "' runs from " + Digits.exact(low) + " to " + Digits.exact(high)
                                    + ".")
                    .about("priors")
                    .mend(
                            "Give the lower end first, and a higher one after it. For one known value, use ",
                            Setting.of("fixed", name, "VALUE"),
                            ".")
                    .badInput();
        }
        Map<String, Range> more = new LinkedHashMap<>(ranges);
        more.put(name, new Range(low, high));
        return new Priors(Collections.unmodifiableMap(more), use, seed);
    }

    /** With the condition at which a parameter that stress moves has its range. */
    public Priors at(Condition condition) {
        return new Priors(ranges, condition, seed);
    }

    /** With another seed than 1 for the posterior's draws. */
    public Priors withSeed(long newSeed) {
        return new Priors(ranges, use, newSeed);
    }

    /** The ranges by name. */
    public Map<String, Range> ranges() {
        return ranges;
    }

    /** The condition of the ranges. */
    public Condition use() {
        return use;
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    /** Whether there are no ranges. */
    public boolean isEmpty() {
        return ranges.isEmpty();
    }
}
