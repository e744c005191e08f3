package dev.perdure.fit;

import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;

/** What to ask of a fit. Immutable. */
public final class Questions {
    private final Condition use;
    private final List<Double> quantiles;
    private final List<Double> times;
    private final double age;
    private final Bounds bounds;
    private final double targetLife;
    private final double targetMtbf;
    private final List<String> without;

    private Questions(
            Condition use,
            List<Double> quantiles,
            List<Double> times,
            double age,
            Bounds bounds,
            double targetLife,
            double targetMtbf,
            List<String> without) {
        this.without = without;
        this.targetMtbf = targetMtbf;
        this.targetLife = targetLife;
        this.use = use;
        this.quantiles = quantiles;
        this.times = times;
        this.age = age;
        this.bounds = bounds;
    }

    /** Asks about that condition, or {@link Condition#NONE}, with two-sided 95% Wald bounds. */
    public static Questions at(Condition use) {
        return new Questions(
                use, List.of(), List.of(), 0, Bounds.of(Bounds.Method.WALD), Double.NaN, Double.NaN, List.of());
    }

    /** Also the times by which these shares have failed: 0.1 for the B10 life. */
    public Questions withQuantiles(double... shares) {
        for (double p : shares) {
            if (!(p > 0 && p < 1)) {
                throw Notice.of("bad-value", "'quantiles' has " + Digits.exact(p) + ".")
                        .about("quantiles")
                        .mend("A quantile is a share between 0 and 1: 0.1 for the B10 life.")
                        .badInput();
            }
        }
        return new Questions(
                use, Arrays.stream(shares).boxed().toList(), times, age, bounds, targetLife, targetMtbf, without);
    }

    /** Also the failure probability and the reliability at these times. */
    public Questions withTimes(double... ends) {
        for (double time : ends) {
            if (!(time > 0) || Double.isInfinite(time)) {
                throw Notice.of("bad-value", "'times' has " + Digits.exact(time) + ".")
                        .about("times")
                        .mend("A time must be above 0.")
                        .badInput();
            }
        }
        return new Questions(
                use, quantiles, Arrays.stream(ends).boxed().toList(), age, bounds, targetLife, targetMtbf, without);
    }

    /** About a unit that has survived to this age: lives and times then count from it. */
    public Questions withAge(double survived) {
        Require.age(survived);
        return new Questions(use, quantiles, times, survived, bounds, targetLife, targetMtbf, without);
    }

    /** With other bounds. */
    public Questions withBounds(Bounds newBounds) {
        return new Questions(use, quantiles, times, age, newBounds, targetLife, targetMtbf, without);
    }

    /** The condition asked about. */
    public Condition use() {
        return use;
    }

    /** The shares failed. */
    public List<Double> quantiles() {
        return quantiles;
    }

    /** The times. */
    public List<Double> times() {
        return times;
    }

    /** The age already survived. */
    public double age() {
        return age;
    }

    /** How bounds are found. */
    public Bounds bounds() {
        return bounds;
    }

    /** Also asks for the load, temperature or other stress at which the first quantile, or else the median, is this life. */
    public Questions withTargetLife(double life) {
        return new Questions(
                use, quantiles, times, age, bounds, Require.positive(life, "targetLife"), targetMtbf, without);
    }

    /** That life; NaN if none was asked about. */
    public double targetLife() {
        return targetLife;
    }

    /** For a fit to repairs, also asks for the age at which the mean time between failures gets to this. */
    public Questions withTargetMtbf(double mtbf) {
        return new Questions(
                use, quantiles, times, age, bounds, targetLife, Require.positive(mtbf, "targetMtbf"), without);
    }

    /** That target; NaN if none was asked about. */
    public double targetMtbf() {
        return targetMtbf;
    }

    /** About the product with these causes of failure taken away. */
    public Questions withoutCauses(List<String> causes) {
        return new Questions(use, quantiles, times, age, bounds, targetLife, targetMtbf, List.copyOf(causes));
    }

    /** Those causes. */
    public List<String> without() {
        return without;
    }
}
