package dev.perdure.analysis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.StandardDistribution;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static List<String> labels(Axis axis, double pixels, double... data) {
        return axis.new View(DoubleStream.of(data))
                .ticks(pixels, label -> 40).stream().map(Axis.Tick::label).toList();
    }

    @Test
    void ticksAreRoundAndThinOutWithLessRoom() {
        assertThat(labels(Axis.linear(""), 400, 0, 100)).containsExactly("0", "20", "40", "60", "80", "100");
        assertThat(labels(Axis.linear(""), 120, 0, 100)).containsExactly("0", "50", "100");
    }

    @Test
    void eachKindLabelsItsOwnWay() {
        assertThat(labels(Axis.log(""), 400, 1, 100)).containsExactly("1", "2", "5", "10", "20", "50", "100");
        assertThat(labels(Axis.shares(""), 120, 0, 1)).containsExactly("0%", "50%", "100%");
        assertThat(labels(Axis.counting(""), 400, 1, 3)).containsExactly("1", "2", "3");
        assertThat(labels(Axis.linear(""), 120, 0, 1e8)).containsExactly("0", "5e7", "1e8");
    }

    @Test
    void probabilityPaperHasItsLawsQuantiles() {
        assertThat(Axis.paper("", StandardDistribution.SMALLEST_EXTREME_VALUE).position(0.1))
                .isCloseTo(Math.log(-Math.log(0.9)), within(1e-12));
        assertThat(Axis.paper("", StandardDistribution.NORMAL).position(0.975)).isCloseTo(1.959964, within(1e-6));
    }

    @Test
    void endsExactlyOnAHeldValueAndLeavesRoomElsewhere() {
        Axis.View view = Axis.linear("").holding(0).new View(DoubleStream.of(30, 50));
        assertThat(view.low).isZero();
        assertThat(view.high).isEqualTo(52);
    }

    @Test
    void leavesOutWhatItsScaleCannotShow() {
        Axis.View view = Axis.log("").new View(DoubleStream.of(-1, 0, 10, 1000, Double.NaN, Double.POSITIVE_INFINITY));
        assertThat(view.low).isCloseTo(0.92, within(1e-12));
        assertThat(view.high).isCloseTo(3.08, within(1e-12));
    }

    @Test
    void oneValueStillHasASpan() {
        Axis.View view = Axis.linear("").new View(DoubleStream.of(200, 200));
        assertThat(List.of(view.low, view.high)).containsExactly(190.0, 210.0);
    }

    @Test
    void isLogarithmicOnlyForAWideRangeOfPositiveValues() {
        assertThat(Axis.fitting("", DoubleStream.of(1, 9)).position(100)).isEqualTo(2);
        assertThat(Axis.fitting("", DoubleStream.of(1, 8)).position(100)).isEqualTo(100);
        assertThat(Axis.fitting("", DoubleStream.of(0, 1000)).position(100)).isEqualTo(100);
    }

    @Test
    void ticksStayInsideAndApartOnAnyRange() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 200; i++) {
            double from = Math.pow(10, random.nextDouble(-6, 6));
            double to = from * (1 + Math.pow(10, random.nextDouble(-2, 6)));
            Axis.View view = (i % 2 == 0 ? Axis.linear("") : Axis.log("")).new View(DoubleStream.of(from, to));
            double[] pixels = view.ticks(400, label -> 40).stream()
                    .mapToDouble(tick -> 400 * (tick.position() - view.low) / (view.high - view.low))
                    .sorted()
                    .toArray();
            assertThat(pixels).as("%s to %s", from, to).hasSizeGreaterThan(1);
            assertThat(pixels[0]).isGreaterThan(-0.01);
            assertThat(pixels[pixels.length - 1]).isLessThan(400.01);
            for (int k = 1; k < pixels.length; k++) {
                assertThat(pixels[k] - pixels[k - 1]).isGreaterThan(39.99);
            }
        }
    }

    @Test
    void aReadingIsShortButNeverRoundsAShareUpToAll() {
        assertThat(Axis.linear("").reading(3.14159)).isEqualTo("3.142");
        assertThat(Axis.shares("").reading(0.999_99)).isEqualTo("99.999%");
        assertThat(Axis.linear("").reading(Double.POSITIVE_INFINITY)).isEqualTo("no bound");
        assertThat(Axis.names(List.of("a", "b")).reading(0.8)).isEqualTo("b");
    }
}
