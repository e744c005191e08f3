package dev.perdure.internal.law;

import static dev.perdure.BruteForce.integral;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Fits;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the integral of each cause's density, written out. */
class CauseChancesTest {
    private static final double[] SHAPES = {0.7, 4};

    /** Until then a cause's scale is 10. Afterwards the first ages twice as fast, and the second three times. */
    private static final double TURN = 6;

    private static double density(int cause, double time, boolean late) {
        double[] hazards = IntStream.range(0, 2)
                .mapToDouble(each -> Math.pow(exposure(each, time) / 10, SHAPES[each]))
                .toArray();
        return SHAPES[cause]
                * hazards[cause]
                / exposure(cause, time)
                * (late ? 2 + cause : 1)
                * Math.exp(-hazards[0] - hazards[1]);
    }

    private static double exposure(int cause, double time) {
        return time + (1 + cause) * Math.max(0, time - TURN);
    }

    private static double chance(int cause, double from, double to, boolean late) {
        DoubleUnaryOperator onLogTime = y -> Math.exp(y) * density(cause, Math.exp(y), late);
        return from < to ? integral(Math.max(-45, Math.log(from)), Math.log(to), 40_000, onLogTime) : 0;
    }

    @ParameterizedTest
    @CsvSource({"0,3", "4,4.001", "4,4.5", "0.001,5.9", "5,7", "0,30", "11,11.2"})
    void shortAndLongIntervalsAndThoseAcrossAStep(double from, double to) {
        Profile steps =
                Profile.named("steps", List.of("x")).hold(TURN, 0).hold(100, 1).build();
        Law law = Assembly.regression(
                        Fits.PERDURE.catalog(),
                        Model.of("competing").withStress("x", "linear"),
                        List.of("A", "B"),
                        name -> List.of())
                .place(Condition.NONE.under(steps), "use")
                .law(new double[] {
                    Math.log(10), -Math.log(2), Math.log(10), -Math.log(3), Math.log(SHAPES[0]), Math.log(SHAPES[1])
                });
        assertThat(CauseChances.logWithin(law, 2, from, to))
                .containsExactly(
                        IntStream.range(0, 2)
                                .mapToDouble(cause -> Math.log(chance(cause, from, Math.min(to, TURN), false)
                                        + chance(cause, Math.max(from, TURN), to, true)))
                                .toArray(),
                        within(1e-9));
    }
}
