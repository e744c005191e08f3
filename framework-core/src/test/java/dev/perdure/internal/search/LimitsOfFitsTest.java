package dev.perdure.internal.search;

import static dev.perdure.BruteForce.argMax;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.problem;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.TimeCensored;
import dev.perdure.api.Problem;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real likelihoods whose maximum is at a limit, beside a spike, or under another labelling. */
class LimitsOfFitsTest {
    private static final Model THRESHOLD = Model.of("threshold");

    @Test
    void aMaximumInsideTheRangeIsTheBruteForceOne() {
        TimeCensored sample = new TimeCensored(60, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99);
        double[] best = argMax(at -> sample.limited(at[0], 1 / (1 + Math.exp(-at[1]))), 2, 0);
        assertThat(coefficients(fit(Model.of("limited"), sample.lifetimes()))).containsExactly(best, within(1e-5));
    }

    @Test
    void aMaximumAtTheLimitIsTheSimplerModels() {
        TimeCensored sample = new TimeCensored(30, 12, 17, 23, 28, 99);
        Fit fit = fit(Model.of("limited"), sample.lifetimes());
        assertThat(coefficients(fit)[0]).isCloseTo(Math.log(110 / 4.0), within(1e-9));
        assertThat(coefficients(fit)[1]).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(flat(fit.covariance())).containsExactly(new double[] {0.25, 0, 0, 0}, within(1e-6));
    }

    @Test
    void aThresholdStopsAtTheLocalMaximumBeforeTheSpike() {
        double[] lives = IntStream.range(0, 20)
                .mapToDouble(i -> 50 + 30 * Math.pow(-Math.log(1 - (i + 0.5) / 20), 1 / 2.5))
                .toArray();
        double[] best = argMax(
                at -> Math.exp(at[2]) < lives[0]
                        ? new TimeCensored(
                                        1e9,
                                        Arrays.stream(lives)
                                                .map(life -> life - Math.exp(at[2]))
                                                .toArray())
                                .weibull(at[0], at[1])
                        : -1e9,
                3.4,
                0.9,
                3.85);
        assertThat(coefficients(fit(THRESHOLD, failures(lives)))).containsExactly(best, within(1e-5));
    }

    @Test
    void aLikelihoodThatOnlyRisesToItsSpikeIsRefusedInTheModelsWords() {
        assertThat(undetermined(() -> fit(THRESHOLD, failures(10.1, 10.3, 11, 14, 25, 70, 300)))
                        .code())
                .isEqualTo("unbounded-likelihood");
    }

    @Test
    void aMaximumAtTheLimitBeatsASpike() {
        Lifetimes lives = failures(20, 70, 85, 92, 97, 101, 104, 108);
        Fit fit = fit(THRESHOLD, lives);
        assertThat(coefficients(fit)[2]).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(fit.logLikelihood()).isCloseTo(fit(WEIBULL, lives).logLikelihood(), within(1e-9));
    }

    private static Lifetimes twoClusters() {
        return failures(DoubleStream.of(0.9, 1.1, 7.9, 8.1, 7.9, 8.1, 7.9, 8.1)
                .map(Math::exp)
                .toArray());
    }

    @Test
    void aMixturesPartsComeOutInOrderFromEitherSide() {
        Problem problem = problem(Model.of("mixture"), twoClusters().build());
        double[] expected = {1, 8, Math.log(0.1), -Math.log(3)};
        assertThat(problem.maximise().coefficients()).containsExactly(expected, within(1e-7));
        assertThat(problem.maximise(new double[] {7.5, 1.5, -1, 1}).coefficients())
                .containsExactly(expected, within(1e-7));
    }

    @Test
    void aFixedValueThatTellsThePartsApartKeepsThemAsTheyAre() {
        Problem problem = problem(
                Model.of("mixture").withFixed("fraction", 0.75), twoClusters().build());
        assertThat(problem.maximise(new double[] {7.5, 1.5, -1, Math.log(3)}).coefficients())
                .containsExactly(new double[] {8, 1, Math.log(0.1), Math.log(3)}, within(1e-7));
    }

    @Test
    void relabellingCarriesTheSlopesAlong() {
        Lifetimes lives = new Lifetimes();
        DoubleStream.of(0.9, 1.1, 7.9, 8.1).forEach(y -> lives.at("x", 0).failed(Math.exp(y)));
        DoubleStream.of(1.9, 2.1, 5.9, 6.1).forEach(y -> lives.at("x", 1).failed(Math.exp(y)));
        Problem problem = problem(Model.of("mixture").withStress("x", "linear"), lives.build());
        assertThat(problem.maximise(new double[] {8, -2, 1, 1, -2, 0}).coefficients())
                .containsExactly(new double[] {1, 1, 8, -2, Math.log(0.1), 0}, within(1e-7));
    }
}
