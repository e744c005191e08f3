package dev.perdure.internal.exposure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How stress sets the rate at which a model's units age: through one parameter, whose link-scale value is plus or minus the logarithm of
 * that rate, times any power of time. Where each cause has a rate of its own, each holds the one before. Immutable.
 */
public final class AgeingRate {
    /** How much of a model follows the clock that stress sets. */
    public enum Scope {
        NONE,
        /** The mean wear alone, so a unit's change over a span of one stress is known, and no other. */
        MEAN,
        /** The change over any span is that at the mean rate, but the way there is not, and so neither is life. */
        INCREMENTS,
        WHOLE
    }

    /**
     * One parameter as a clock.
     *
     * @param sign 1 for a rate and −1 for a scale
     * @param power the parameter that is the power of time which it multiplies; −1 for none
     * @param cause the one cause that it ages; −1 for all
     */
    public record Clock(int parameter, double sign, int power, int cause, Scope scope) {}

    public final Clock clock;
    final String model;
    final int causes;
    final @Nullable AgeingRate before;
    final double[] centres;
    final double[] scales;

    private AgeingRate(
            Clock clock, String model, int causes, @Nullable AgeingRate before, double[] centres, double[] scales) {
        this.clock = clock;
        this.model = model;
        this.causes = causes;
        this.before = before;
        this.centres = centres;
        this.scales = scales;
    }

    /** For the model of that name. The clocks are in the order of their parameters, and each has a slope on the same terms. */
    public static AgeingRate of(List<Clock> clocks, String model, int causes, int slopes) {
        int last = clocks.size() - 1;
        return new AgeingRate(
                clocks.get(last),
                model,
                causes,
                last == 0 ? null : of(clocks.subList(0, last), model, causes, slopes),
                new double[slopes],
                DoubleStream.generate(() -> 1).limit(slopes).toArray());
    }

    /** For slopes on centred and scaled terms. */
    public AgeingRate on(double[] termCentres, double[] termScales) {
        return new AgeingRate(
                clock,
                model,
                causes,
                before == null ? null : before.on(termCentres, termScales),
                termCentres,
                termScales);
    }

    /** The parameters that are a clock's power of time. */
    public IntStream powers() {
        return IntStream.concat(before == null ? IntStream.empty() : before.powers(), IntStream.of(clock.power()))
                .filter(power -> power >= 0);
    }

    /** Of each clock. */
    public int slopes() {
        return centres.length;
    }

    /** Whether the life that is left at a time of a history is known. */
    public boolean givesLife(StressHistory course, double origin) {
        return clock.scope() == Scope.WHOLE || !course.changesAfter(origin);
    }
}
