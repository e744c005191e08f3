package dev.perdure.internal.repairs;

import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupedWindowsTest {
    private static final double[] ENDS = {0, 62, 100, 187, 210, 350, 500};
    private static final int[] COUNTS = {12, 6, 15, 3, 18, 16};

    private static Lifetimes counted(long systems) {
        Lifetimes log = new Lifetimes();
        IntStream.range(0, COUNTS.length).forEach(i -> log.repairedBetween(ENDS[i], ENDS[i + 1], COUNTS[i], systems));
        return log;
    }

    /** Given their total, the counts are multinomial. */
    private static double multinomial(double shape) {
        return IntStream.range(0, COUNTS.length)
                .mapToDouble(i ->
                        COUNTS[i] * Math.log(Math.pow(ENDS[i + 1] / 500, shape) - Math.pow(ENDS[i] / 500, shape)))
                .sum();
    }

    @Test
    void theShapeAndItsLikelihoodBoundsAreThoseOfTheMultinomial() {
        Fit fit = PERDURE.fit(WEIBULL, counted(1).buildRepairs());
        Estimate shape = fit.predict(boundedBy(Bounds.Method.LIKELIHOOD))
                .repairs()
                .orElseThrow()
                .trend();
        double top = multinomial(shape.estimate());
        assertThat(multinomial(shape.estimate() + 1e-4) - multinomial(shape.estimate() - 1e-4))
                .isCloseTo(0, within(1e-8));
        assertThat(fit.logLikelihood()).isCloseTo(top + 70 * Math.log(70) - 70, within(1e-8));
        assertThat(new double[] {top - multinomial(shape.lower()), top - multinomial(shape.upper())})
                .containsExactly(new double[] {Z * Z / 2, Z * Z / 2}, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Bounds.Method.class)
    void everyKindOfBoundOnAFleetsCountIsNearPoissons(Bounds.Method method) {
        Estimate count = PERDURE.fit(WEIBULL, counted(40).buildRepairs())
                .predict(PLAIN.withBounds(Bounds.of(method).withResamples(400)))
                .repairs()
                .orElseThrow()
                .today()
                .expected();
        // The χ² limits for 70 events are 54.6 and 88.4.
        assertThat(ordered(count)).containsExactly(new double[] {54.6 / 40, 70 / 40.0, 88.4 / 40}, within(0.07));
    }

    @Test
    void systemsThatGoAndComeCountOnceAndRunOnFromTheirLastAge() {
        Rows rows = Rows.of(new Lifetimes()
                .repairedBetween(0, 1, 3, 10)
                .repairedBetween(1, 2, 0, 4)
                .repairedBetween(5, 6, 1, 7)
                .repairedBetween(6, 7, 1, 2)
                .buildRepairs());
        assertThat(rows.counts().units()).isEqualTo(10);
        assertThat(IntStream.range(0, rows.size())
                        .filter(row -> !rows.isFailure(row) && rows.watch(row) == Watch.RUNS_ON)
                        .mapToObj(row -> rows.count(row) + " at " + (int) rows.time(row)))
                .containsExactly("3 at 1", "5 at 6", "2 at 7");
    }

    @Test
    void onlyCausesShareAnInterval() {
        assertThat(Rows.of(new Lifetimes()
                                .cause("a")
                                .repairedBetween(0, 1, 3, 5)
                                .cause("b")
                                .repairedBetween(0, 1, 2, 5)
                                .buildRepairs())
                        .counts()
                        .units())
                .isEqualTo(5);
        for (Lifetimes log : List.of(
                new Lifetimes().repairedBetween(0, 1, 3, 1).repairedBetween(0, 1, 3, 1),
                new Lifetimes().repairedBetween(0, 2, 3, 1).repairedBetween(1, 3, 0, 1),
                new Lifetimes()
                        .cause("a")
                        .repairedBetween(0, 1, 3, 1)
                        .cause("a")
                        .repairedBetween(0, 1, 2, 1))) {
            assertThat(badInput(log::buildRepairs).cause()).contains("overlap");
        }
        assertThat(badInput(() -> new Lifetimes().repairedBetween(0, 1, 3, 0)).cause())
                .contains("3 repairs of 0 systems");
    }

    @Test
    void countsThatScatterRoundTheFitGetAWarning() {
        Lifetimes seasons = new Lifetimes();
        IntStream.range(0, 12)
                .forEach(month -> seasons.repairedBetween(month, month + 1, month % 4 == 0 ? 30 : 8, 100));
        assertThat(codes(PERDURE.fit(WEIBULL, seasons.buildRepairs()).doubts(List.of())))
                .containsExactly("counts-scatter");
        assertThat(PERDURE.fit(WEIBULL, counted(100).buildRepairs()).doubts(List.of()))
                .isEmpty();
    }
}
