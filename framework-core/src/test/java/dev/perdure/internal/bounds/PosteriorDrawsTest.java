package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.flat;
import static dev.perdure.Fits.Z;
import static dev.perdure.Surface.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PosteriorDrawsTest {
    private static final double[] CENTRE = {100, 7, -1};
    private static final int[] FREE = {0, 2};

    /** The first coefficient is 0.5, 1.5 and so on up to 199.5, the second is fixed, and the third is 3 − 2 × the first. */
    private static final PosteriorDraws DRAWS = PosteriorDraws.of(
            CENTRE,
            FREE,
            IntStream.range(0, 200)
                    .mapToObj(i -> new double[] {i + 0.5, 7, 2 - 2 * i})
                    .toArray(double[][]::new),
            150);

    @Test
    void theCovarianceIsThatOfAnEvenSpread() {
        double variance = (200 * 200 - 1) / 12.0;
        assertThat(flat(DRAWS.covariance()))
                .containsExactly(
                        new double[] {variance, 0, -2 * variance, 0, 0, 0, -2 * variance, 0, 4 * variance},
                        within(1e-8));
    }

    @Test
    void theTextHoldsTheVerySameDraws() {
        assertThat(PosteriorDraws.read(CENTRE, FREE, DRAWS.text(), 150)
                        .orElseThrow()
                        .some(200))
                .containsExactlyElementsOf(DRAWS.some(200));
        assertThat(DRAWS.some(200).get(3)).containsExactly(3.5, 7, -4);
    }

    @Test
    void anyOtherTextIsNoDraws() {
        assertThat(PosteriorDraws.read(CENTRE, FREE, "not base64!", 1)).isEmpty();
        assertThat(PosteriorDraws.read(CENTRE, FREE, "", 1)).isEmpty();
        assertThat(PosteriorDraws.read(CENTRE, new int[0], DRAWS.text(), 1)).isEmpty();
        assertThat(PosteriorDraws.read(CENTRE, new int[] {0, 1, 2}, DRAWS.text(), 1))
                .isEmpty();
    }

    @Test
    void fewerDrawsComeFromTheMiddlesOfEqualRuns() {
        assertThat(DRAWS.sorted(at -> -at[0], 4)).containsExactly(-175.5, -125.5, -75.5, -25.5);
    }

    @Test
    void aQuantityMayLackAValueAtOneDrawInAHundred() {
        assertThat(DRAWS.sorted(at -> Math.sqrt(at[0] - 2), 200)).hasSize(198);
        assertThat(new CredibleBounds(DRAWS, 200, Workers.ONE)
                        .bounds(quantity(x -> x[0].minus(3).log()), 0)[0])
                .isNaN();
    }

    @Test
    void credibleBoundsAreQuantilesOfAllDrawsOrForACostlyQuantityOfSome() {
        CredibleBounds bounds = new CredibleBounds(DRAWS, 4, Workers.ONE);
        assertThat(bounds.bounds(Quantity.coefficient(0), -Z, 0, Double.NaN))
                .containsExactly(new double[] {5, 100, Double.NaN}, within(1e-9));
        assertThat(bounds.bounds(quantity(x -> x[0]), 0)[0]).isCloseTo(100.5, within(1e-9));
    }

    @Test
    void cancellingEndsAPassOverTheDraws() {
        AtomicInteger taken = new AtomicInteger();
        Workers workers = new Workers(1, new Progress() {
            @Override
            public boolean isCancelled() {
                return taken.get() == 3;
            }
        });
        Quantity counted = new Quantity(at -> taken.incrementAndGet(), at -> at, value -> value);
        assertThatThrownBy(() -> new CredibleBounds(DRAWS, 200, workers).bounds(counted, 0))
                .isInstanceOf(CancellationException.class);
        assertThat(taken).hasValue(3);
    }
}
