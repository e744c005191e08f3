package dev.perdure.internal.likelihood;

import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.gradient;
import static dev.perdure.BruteForce.inverse;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.TimeCensored;
import dev.perdure.api.Jet;
import dev.perdure.api.Problem;
import dev.perdure.api.Solution;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Fit;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sum over rows and its chain rule, as an estimator sees them. */
class LikelihoodTest {
    private static final double[] LEVELS = {1, 2, 4};
    private static final Model MOVING =
            WEIBULL.withStress(Stress.of("x", "linear").affecting(List.of("scale", "shape")));
    private static final double[] SOMEWHERE = {4.2, -0.3, 0.2, 0.1};

    private static List<TimeCensored> samples(int units) {
        Random random = new Random(1);
        return Arrays.stream(LEVELS)
                .mapToObj(x -> TimeCensored.drawn(random, units, 80 / x, 1.5, 70))
                .toList();
    }

    private static Observations data(List<TimeCensored> samples) {
        Lifetimes lives = new Lifetimes();
        IntStream.range(0, LEVELS.length).forEach(i -> samples.get(i).addTo(lives.at("x", LEVELS[i])));
        return lives.build();
    }

    private static ToDoubleFunction<double[]> writtenOut(List<TimeCensored> samples) {
        return at -> IntStream.range(0, LEVELS.length)
                .mapToDouble(i -> samples.get(i).weibull(at[0] + at[1] * LEVELS[i], at[2] + at[3] * LEVELS[i]))
                .sum();
    }

    /** The larger size is summed in several chunks. */
    @ParameterizedTest
    @ValueSource(ints = {6, 1000})
    void theValueAndTheInformationAreThoseOfTheSumWrittenOut(int units) {
        List<TimeCensored> samples = samples(units);
        Problem problem = problem(MOVING, data(samples));
        assertThat(problem.logLikelihood(SOMEWHERE))
                .isCloseTo(writtenOut(samples).applyAsDouble(SOMEWHERE), within(1e-8));
        assertThat(flat(problem.information(SOMEWHERE)))
                .containsExactly(flat(curvature(writtenOut(samples), SOMEWHERE)), within(1e-4 * units));
    }

    @Test
    void theRowsScoresAddUpToTheGradient() {
        List<TimeCensored> samples = samples(6);
        Problem problem = problem(MOVING, data(samples));
        double[] total = new double[4];
        Arrays.setAll(
                total,
                c -> IntStream.range(0, problem.sample().size())
                        .mapToDouble(row -> problem.weight(row) * problem.score(row, SOMEWHERE)[c])
                        .sum());
        assertThat(total).containsExactly(gradient(writtenOut(samples), SOMEWHERE), within(1e-6));
    }

    @Test
    void theCovarianceIsTheInverseOfTheCurvatureAtTheMaximum() {
        List<TimeCensored> samples = samples(8);
        Problem problem = problem(MOVING, data(samples));
        Solution best = problem.maximise();
        double[] expected = flat(inverse(curvature(writtenOut(samples), best.coefficients())));
        assertThat(gradient(writtenOut(samples), best.coefficients())).containsExactly(new double[4], within(1e-6));
        assertThat(flat(best.covariance())).containsExactly(expected, within(1e-5));
        assertThat(flat(problem.inverseInformation(best.coefficients()).orElseThrow()))
                .containsExactly(expected, within(1e-5));
    }

    @Test
    void aRowSeesItsOwnParameterValues() {
        Problem problem = problem(
                MOVING,
                new Lifetimes().at("x", 1).failed(3).at("x", 4).failed(2).build());
        assertThat(problem.point(1, SOMEWHERE).linked(0)).isCloseTo(4.2 - 1.2, within(1e-12));
        assertThat(problem.point(1, SOMEWHERE).value(1)).isCloseTo(Math.exp(0.6), within(1e-12));
    }

    @Test
    void threadsChangeNoBitOfALongSum() {
        TimeCensored sample = TimeCensored.drawn(new Random(2), 5000, 10, 1, 1e9);
        Observations data = sample.lifetimes().build();
        Fit alone = PERDURE.fit(EXPONENTIAL, data);
        assertThat(coefficients(alone)[0]).isCloseTo(Math.log(sample.exposure() / 5000), within(1e-10));
        assertThat(PERDURE.withThreads(3).fit(EXPONENTIAL, data).coefficients()).isEqualTo(alone.coefficients());
    }

    @Test
    void aWeightMultipliesARowsCount() {
        Problem problem = problem(
                        EXPONENTIAL,
                        new Lifetimes()
                                .count(2)
                                .failed(10)
                                .count(3)
                                .survived(20)
                                .build())
                .reweight(row -> row == 0 ? 1.5 : 0.5)
                .reweight(row -> 2);
        assertThat(problem.weight(0)).isEqualTo(6);
        Solution best = problem.maximise();
        assertThat(Math.exp(best.coefficients()[0])).isCloseTo((6 * 10 + 3 * 20) / 6.0, within(1e-9));
        assertThat(best.covariance()[0][0]).isCloseTo(1 / 6.0, within(1e-6));
    }

    @Test
    void aRowWithoutWeightMayBeImpossible() {
        Model delayed = Model.of("threshold").withFixed("threshold", 5).withFixed("shape", 1);
        Problem problem = problem(delayed, failures(2, 8, 12).build());
        double[] at = {Math.log(5), 0, Math.log(5)};
        assertThat(problem.logLikelihood(at)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(problem.reweight(row -> row == 0 ? 0 : 1).logLikelihood(at))
                .isCloseTo(-2 * Math.log(5) - 2, within(1e-12));
    }

    @Test
    void anotherObjectiveTakesThePlaceOfTheLikelihood() {
        Observations data = new Lifetimes()
                .at("x", 0)
                .failed(1)
                .failed(3)
                .at("x", 2)
                .failed(10)
                .build();
        Solution leastSquares = problem(EXPONENTIAL.withStress("x", "linear"), data)
                .withObjective((row, at, out) -> {
                    Jet residual = at.linkedJet(0).minus(data.time(row));
                    out.set(residual.times(residual).negate());
                })
                .maximise();
        assertThat(leastSquares.coefficients()).containsExactly(new double[] {2, 4}, within(1e-9));
        assertThat(leastSquares.logLikelihood()).isCloseTo(-2, within(1e-9));
    }

    @Test
    void aChangeOfTheUnitOfTimeShiftsOnlyTheIntercept() {
        Fit hours = fit(WEIBULL, failures(3, 7, 8, 15).survived(20));
        Fit seconds = fit(WEIBULL, failures(3e9, 7e9, 8e9, 15e9).survived(20e9));
        assertThat(coefficients(seconds))
                .containsExactly(
                        new double[] {coefficients(hours)[0] + Math.log(1e9), coefficients(hours)[1]}, within(1e-8));
        assertThat(seconds.logLikelihood()).isCloseTo(hours.logLikelihood() - 4 * Math.log(1e9), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 3000})
    void theValueAloneIsTheSameSum(int units) {
        TimeCensored sample = TimeCensored.drawn(new Random(2), units, 10, 1, 1e9);
        RowSum sum =
                new RowSum(((FitProblem) problem(EXPONENTIAL, sample.lifetimes().build())).design());
        assertThat(sum.values(Workers.ONE).applyAsDouble(new double[] {2}))
                .isCloseTo(sample.weibull(2, 0), within(1e-8));
    }
}
