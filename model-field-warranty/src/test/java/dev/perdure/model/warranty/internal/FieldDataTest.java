package dev.perdure.model.warranty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldDataTest {
    private static final Perdure PERDURE = Perdure.load();
    private static final Model MODEL = Model.of("competing-weibull").withStress("x", "linear");
    private static final double[] TRUTH = {-11.98, 0.90, 2.0, -15.10, 1.30, 3.0};

    /** Bai, Choi and Hwang's setting: half of the units at each x, and a warranty of 38 months. */
    private static Experiment setting(double[] values, int units, int use) {
        Assumptions truth = Assumptions.none();
        for (int cause = 1; cause <= 2; cause++) {
            truth = truth.withCoefficient("rate[" + cause + "]:intercept", values[3 * cause - 3])
                    .withCoefficient("rate[" + cause + "]:x", values[3 * cause - 2])
                    .withParameter("shape[" + cause + "]", values[3 * cause - 1]);
        }
        return Experiment.of(MODEL, truth)
                .withUse(Condition.of("x", use))
                .withGivenUnits(Condition.of("x", 0), units / 2, 38)
                .withGivenUnits(Condition.of("x", 1), units / 2, 38);
    }

    private static Choice pseudo(String option, double value) {
        return Choice.of("pseudo-ml").with(option, value);
    }

    @ParameterizedTest
    @CsvSource({"0,135.79,70.81,64.91,65.66", "1,86.32,46.31,42.25,42.43"})
    void givesThePapersPercentilesFromItsPrintedEstimates(
            int x, double first, double second, double product, double trueProduct) {
        Simulated.Analysis printed = PERDURE.simulate(
                        setting(new double[] {-12.0097, 0.9003, 1.9872, -15.0841, 1.2794, 3.0126}, 5370, x),
                        Simulation.of(1))
                .analyses()
                .get("competing-weibull");
        assertThat(printed.causes().get("1").get(0).value().truth()).isCloseTo(first, within(0.005));
        assertThat(printed.causes().get("2").get(0).value().truth()).isCloseTo(second, within(0.005));
        assertThat(printed.quantiles().get(0).value().truth()).isCloseTo(product, within(0.005));
        assertThat(PERDURE.plan(setting(TRUTH, 5370, x)).quantile()).isCloseTo(trueProduct, within(0.005));
    }

    /** The efficiencies of each cause's tenth percentile at follow-ups of 0.05, 0.1 and 0.3; their noise is about 0.03. */
    @ParameterizedTest
    @CsvSource({"0,0.97,0.99,0.99,0.94,0.97,0.99", "1,0.97,0.98,0.99,0.72,0.85,0.94"})
    void sandwichBoundsCoverAndSmallSamplesLoseLittle(
            int x, double a, double b, double c, double d, double e, double f) {
        Map<String, Simulated.Analysis> analyses = PERDURE.simulate(
                        setting(TRUTH, 5370, x), Simulation.of(1000).withFollowUps(0.05, 0.1, 0.3))
                .analyses();
        assertThat(Stream.of("1", "2")
                        .flatMapToDouble(cause -> Stream.of("0.05", "0.1", "0.3")
                                .mapToDouble(share -> analyses.get("competing-weibull/followUp=" + share)
                                        .causes()
                                        .get(cause)
                                        .get(0)
                                        .efficiency()))
                        .toArray())
                .containsExactly(new double[] {a, b, c, d, e, f}, within(0.06));
        Simulated.Analysis tenth = analyses.get("competing-weibull/followUp=0.1");
        assertThat(tenth.failedRuns()).isZero();
        assertThat(tenth.coefficients().values())
                .allSatisfy(spread -> assertThat(spread.coverage()).isBetween(0.93, 0.97));
        assertThat(tenth.quantiles().get(0).value().coverage()).isBetween(0.93, 0.97);
    }

    @Test
    void aFullFollowUpIsMaximumLikelihood() {
        Observations data = PERDURE.draw(setting(TRUTH, 2000, 0), 1);
        assertThat(PERDURE.fit(MODEL, data, pseudo("followUp", 1)).covariance())
                .isEqualTo(PERDURE.fit(MODEL, data).covariance());
        assertThat(PERDURE.fit(MODEL, data, pseudo("population", 2000)).coefficients())
                .isEqualTo(PERDURE.fit(MODEL, data).coefficients());
    }

    @Test
    void theSandwichOfAConstantRateIsItsClosedForm() {
        // Two claims, and 3 of 30 survivors; the last is cut to the warranty. The exposure is 10 + 10 × 60.
        Observations data = new Lifetimes()
                .age(3)
                .failed(4)
                .age(5)
                .failed(6)
                .survived(10)
                .survived(20)
                .survived(55)
                .build();
        Fit fit = PERDURE.fit(
                Model.of("competing-exponential"),
                data,
                pseudo("population", 32).with("warranty", Map.of("age", 12, "time", 30)));
        double rate = 2.0 / 610;
        assertThat(fit.coefficients().get("rate:intercept")).isCloseTo(Math.log(rate), within(1e-9));
        assertThat(fit.covariance()[0][0])
                .isCloseTo(0.5 + 0.25 * 30 * 0.9 / (0.1 * 2) * 200 * rate * rate, within(1e-6));
        assertThat(fit.aic()).isNaN();
    }

    @Test
    void theBootstrapAgreesWithTheSandwich() {
        Lifetimes lives = new Lifetimes();
        Random random = new Random(1);
        IntStream.range(0, 300).forEach(i -> lives.failed(30 * random.nextDouble()));
        IntStream.range(0, 60).forEach(i -> lives.survived(10 + 60 * random.nextDouble()));
        Fit fit = PERDURE.fit(Model.of("competing-exponential"), lives.build(), pseudo("followUp", 0.02));
        Estimate wald = fit.predict(Questions.at(Condition.NONE))
                .coefficients()
                .get("rate:intercept")
                .value();
        Estimate bootstrap = fit.predict(Questions.at(Condition.NONE).withBounds(Bounds.of(Bounds.Method.BOOTSTRAP)))
                .coefficients()
                .get("rate:intercept")
                .value();
        assertThat(bootstrap.upper() - bootstrap.lower()).isCloseTo(wald.upper() - wald.lower(), withinPercentage(8));
    }

    @Test
    void intervalClaimsOfAKnownCauseSplitTheTotalRate() {
        Lifetimes lives = new Lifetimes()
                .cause("a")
                .count(30)
                .failedBetween(0, 1)
                .cause("b")
                .count(10)
                .failedBetween(0, 1)
                .cause("b")
                .count(24)
                .failedBetween(1, 2)
                .count(36)
                .survived(2);
        Fit fit = PERDURE.fit(Model.of("competing-exponential"), lives.build());
        assertThat(Math.exp(fit.coefficients().get("rate[a]:intercept")))
                .isCloseTo(-Math.log(0.6) * 30 / 64, within(1e-9));
        assertThat(fit.logLikelihood())
                .isCloseTo(
                        64 * Math.log(0.4) + 96 * Math.log(0.6) + 30 * Math.log(30 / 64.0) + 34 * Math.log(34 / 64.0),
                        within(1e-8));
    }

    @Test
    void refusesWhatCannotBeAndNamesAThinCause() {
        Model model = Model.of("competing-weibull");
        Observations data = new Lifetimes()
                .cause("seal")
                .failed(5)
                .cause("seal")
                .failed(9)
                .cause("gear")
                .failed(40)
                .count(3)
                .survived(38)
                .build();
        assertThatThrownBy(() ->
                        PERDURE.fit(model, data, pseudo("followUp", 0.1).with("warranty", Map.of("time", 38))))
                .hasMessageContainingAll("row 3", "outside the warranty");
        assertThatThrownBy(() ->
                        PERDURE.fit(model, data, pseudo("followUp", 0.1).with("warranty", Map.of("age", 38))))
                .hasMessageContaining("data.age");
        assertThatThrownBy(() -> PERDURE.fit(model, data, pseudo("population", 5)))
                .hasMessageContaining("the file alone has 6");
        assertThatThrownBy(() ->
                        PERDURE.fit(model, new Lifetimes().failed(1).failed(2).build(), pseudo("followUp", 0.1)))
                .hasMessageContaining("no survivors");
        assertThatThrownBy(() -> PERDURE.fit(model, data))
                .isInstanceOf(UndeterminedException.class)
                .hasMessageContaining("shape[gear]");
    }
}
