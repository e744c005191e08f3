package dev.perdure.internal.random;

import static dev.perdure.BruteForce.gradient;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.internal.law.Law;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The life of a unit from a new group, against closed forms and plain sums over the effects. */
class MarginalLifeTest {
    /** The law that an estimator is shown for a model with these random effects, given data of five groups. */
    static LifeModel marginal(Model model, Observations data, String... affects) {
        return problem(model.withRandom(new RandomEffects("lot", List.of(affects))), data)
                .model();
    }

    static Readings fiveUnits() {
        Readings readings = new Readings();
        IntStream.range(0, 5)
                .forEach(unit -> readings.add("U" + unit, 1, 1 + unit).add("U" + unit, 2, 9));
        return readings;
    }

    private static LifeModel over(String model, String... affects) {
        Lifetimes lots = new Lifetimes();
        IntStream.range(0, 5)
                .forEach(lot ->
                        lots.in("L" + lot).cause("a").failed(1).cause("b").failed(2));
        return marginal(Model.of(model), lots.build(), affects);
    }

    private static LifeModel overWear(String model, String... affects) {
        return marginal(Model.of(model).withThreshold(10), fiveUnits().build(), affects);
    }

    private static Law law(LifeModel model, double... linked) {
        return new Law(model, linked, 0);
    }

    /** Both tails and the density at a time, and the gradient of each tail, given the chance of having failed by a time. */
    static void assertLaw(
            LifeModel model,
            double[] at,
            double time,
            double tolerance,
            ToDoubleBiFunction<double[], Double> failedBy) {
        Law law = law(model, at);
        Derivatives out = new Derivatives(at.length);
        for (boolean failed : new boolean[] {true, false}) {
            ToDoubleFunction<double[]> tail = values ->
                    Math.log(failed ? failedBy.applyAsDouble(values, time) : 1 - failedBy.applyAsDouble(values, time));
            if (failed) {
                model.logCdf(time, law.variables(), out);
            } else {
                model.logSurvival(time, law.variables(), out);
            }
            assertThat(out.value()).isCloseTo(tail.applyAsDouble(at), within(tolerance));
            assertThat(IntStream.range(0, at.length).mapToDouble(out::first).toArray())
                    .containsExactly(gradient(tail, at), within(100 * tolerance));
        }
        assertThat(law.logDensity(time))
                .isCloseTo(
                        Math.log(gradient(y -> failedBy.applyAsDouble(at, Math.exp(y[0])), Math.log(time))[0] / time),
                        within(100 * tolerance));
    }

    /** From groups that hardly differ to ones whose own laws are thin spikes, and far into the lower tail. */
    @ParameterizedTest
    @CsvSource({"1,0.1,-1", "1,1,1.5", "0.2,1,-2", "0.01,2,0.3", "0.0001,1,-0.4", "1,1,-7", "1,3,3"})
    void anEffectOnALognormalsLocationAddsItsVariance(double sigma, double spread, double z) {
        double[] at = {2, Math.log(sigma), Math.log(spread)};
        assertLaw(
                over("log-normal", "mu"),
                at,
                Math.exp(2 + z * Math.hypot(sigma, spread)),
                1e-6,
                (values, time) ->
                        phi((Math.log(time) - values[0]) / Math.hypot(Math.exp(values[1]), Math.exp(values[2]))));
    }

    @Test
    void withoutASpreadItIsTheUnitsOwnLaw() {
        Law law = law(over("log-normal", "mu"), 2, 0, Double.NEGATIVE_INFINITY);
        assertThat(law.cdf(Math.exp(1))).isCloseTo(phi(-1), within(1e-14));
        assertThat(law.logDensity(Math.exp(1))).isCloseTo(logNormal(1, 2, 1) - 1, within(1e-14));
    }

    @Test
    void anEffectThatNeverTakesAGroupPastItsMedianIsStillAveraged() {
        assertLaw(
                over("log-normal", "sigma"),
                new double[] {2, 0, Math.log(0.6)},
                3,
                1e-7,
                (at, time) ->
                        normalMean(0.1, z -> phi((Math.log(time) - at[0]) / Math.exp(at[1] + Math.exp(at[2]) * z))));
    }

    /** Given the effect on sigma, the one on mu is normal and adds its variance. */
    private static double underTwoEffects(double[] at, double time) {
        double correlation = Math.tanh(at[4]);
        return normalMean(
                0.05,
                z -> phi((Math.log(time) - at[0] - correlation * Math.exp(at[2]) * z)
                        / Math.hypot(Math.exp(at[1] + Math.exp(at[3]) * z), Math.exp(at[2]) / Math.cosh(at[4]))));
    }

    @ParameterizedTest
    @CsvSource({"1,0.3,0.5,1.5", "0.05,0.6,-0.4,0.8", "2,0.2,1.5,30", "0.5,0.3,0,2"})
    void twoCorrelatedEffectsAreAveragedTogether(double ofMu, double ofSigma, double correlation, double time) {
        assertLaw(
                over("log-normal", "mu", "sigma"),
                new double[] {2, -0.3, Math.log(ofMu), Math.log(ofSigma), correlation},
                time,
                1e-6,
                MarginalLifeTest::underTwoEffects);
    }

    @ParameterizedTest
    @CsvSource({"0,0.4", "0.7,0"})
    void besideASpreadOfZeroTheCorrelationMeansNothing(double ofMu, double ofSigma) {
        double[] at = {2, -0.3, Math.log(ofMu), Math.log(ofSigma), 0.8};
        assertThat(law(over("log-normal", "mu", "sigma"), at).cdf(3)).isCloseTo(underTwoEffects(at, 3), within(1e-8));
    }

    @Test
    void theQuantileAndTheMeanAreTheWiderLognormals() {
        Law law = law(over("log-normal", "mu"), 2, Math.log(0.3), Math.log(0.4));
        assertThat(law.quantile(0.025)).isCloseTo(Math.exp(2 - 0.5 * Z), within(1e-8));
        assertThat(law.mean()).isCloseTo(Math.exp(2 + 0.125), within(1e-8));
    }

    @Test
    void anEffectOnTheSpreadOfLogLifeMakesTheMeanInfinite() {
        assertThat(law(over("log-normal", "sigma"), 2, -2, -3).mean()).isInfinite();
        assertThat(law(over("log-normal", "mu", "sigma"), 2, Math.log(0.3), Math.log(0.4), Double.NEGATIVE_INFINITY, 0)
                        .mean())
                .isCloseTo(Math.exp(2 + 0.125), within(1e-6));
        assertThat(law(over("normal", "sigma"), 20, 0, -1).mean()).isCloseTo(20, within(1e-6));
    }

    @Test
    void eachCauseKeepsItsDensityAndItsOwnLife() {
        CompetingModel causes = (CompetingModel) over("competing-rates", "scale[a]");
        double[] at = {1, 2, Math.log(0.5)};
        DoubleUnaryOperator rate = z -> Math.exp(-1 - 0.5 * z);
        Derivatives out = new Derivatives(3);
        causes.logCauseDensity(0, 2, law(causes, at).point(), out);
        assertThat(out.value())
                .isCloseTo(
                        Math.log(normalMean(0.1, z -> rate.applyAsDouble(z) * Math.exp(-2 * rate.applyAsDouble(z))))
                                - 2 * Math.exp(-2),
                        within(1e-8));
        assertThat(law(causes.alone(0), at).logSurvival(2))
                .isCloseTo(Math.log(normalMean(0.1, z -> Math.exp(-2 * rate.applyAsDouble(z)))), within(1e-8));
    }

    @Test
    void aProcessAveragesItsMeanLifeOverBothEffects() {
        Law law = law(
                overWear("wiener", "drift", "sigma"), Math.log(2), Math.log(0.5), Math.log(0.2), Math.log(0.1), 0.3);
        assertThat(law.mean()).isCloseTo(5 * Math.exp(0.02), within(1e-6));
    }

    private record Guessed(double life, double spread, double share, double drift, double variance) implements Guess {}

    @Test
    void aSpreadStartsAtHalfOfWhatMovesLifeByItsOwnSpread() {
        Guess guess = new Guessed(100, 0.8, 0.5, 2, 9);
        assertThat(over("log-normal", "mu", "sigma").start(guess))
                .containsExactly(
                        new double[] {Math.log(100), Math.log(0.8), Math.log(0.4), Math.log(0.25), 0}, within(1e-12));
        assertThat(over("normal", "mu").start(guess)[2]).isCloseTo(Math.log(40), within(1e-12));
        assertThat(overWear("wiener", "drift").start(guess)[2]).isCloseTo(Math.log(0.25), within(1e-12));
        assertThat(overWear("line", "start").start(guess)[3]).isCloseTo(Math.log(30), within(1e-12));
    }

    @Test
    void theUpperTailKeepsItsDigitsToo() {
        assertThat(law(over("log-normal", "mu"), 0, 0, 0).logSurvival(Math.exp(8 * Math.sqrt(2))))
                .isCloseTo(Math.log(phi(-8)), within(1e-5));
    }

    @Test
    void onPlainTimeALifeMayBeNegative() {
        LifeModel normal = over("normal", "mu");
        assertThat(normal.plainTime()).isTrue();
        assertThat(law(normal, 1, Math.log(3), Math.log(4)).quantile(0.025)).isCloseTo(1 - 5 * Z, within(1e-7));
    }

    @Test
    void whereFewCanFailTheRiseIsThatOfThoseWhoDo() {
        double[] at = {1, -2, Math.log(4)};
        assertLaw(
                over("limited", "mean"),
                at,
                2,
                1e-7,
                (values, time) ->
                        normalMean(0.01, z -> -Math.expm1(-time / Math.exp(values[0] + Math.exp(values[2]) * z)))
                                / (1 + Math.exp(-values[1])));
    }
}
