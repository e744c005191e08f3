package dev.perdure.model.frailty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.api.InputException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesSystemTest {
    private static final Perdure PERDURE = Perdure.load();

    private static Experiment paper(String model, double dependence, int units, double stop) {
        Assumptions values = Assumptions.none()
                .withCoefficient("rate[A]:intercept", -0.3)
                .withCoefficient("rate[A]:v", 0.5)
                .withCoefficient("rate[B]:intercept", -0.1)
                .withCoefficient("rate[B]:v", 0.7);
        if (!model.equals("frailty-none")) {
            values = values.withParameter(model.equals("frailty-gamma") ? "alpha" : "theta", dependence);
        }
        Experiment experiment = Experiment.of(Model.of(model).withStress("v", "linear"), values);
        for (int v = 1; v <= 5; v += 2) {
            experiment = experiment.withGivenUnits(
                    Condition.of("v", v), units, stop / (Math.exp(-0.3 + 0.5 * v) + Math.exp(-0.1 + 0.7 * v)));
        }
        return experiment.withUse(Condition.of("v", 0.2));
    }

    /** The true percentiles in Lee, Park and Kang's tables, at stresses of 1, 0.5 and 0.2. */
    @ParameterizedTest
    @CsvSource({
        "frailty-stable,0.75,0.9,0.9990,1.3603,1.6351",
        "frailty-stable,0.75,0.5,0.2016,0.2744,0.3299",
        "frailty-stable,0.75,0.1,0.0164,0.0223,0.0268",
        "frailty-gamma,0.66666667,0.9,1.7948,2.4437,2.9375",
        "frailty-gamma,0.66666667,0.5,0.2895,0.3942,0.4738",
        "frailty-gamma,0.66666667,0.1,0.0359,0.0488,0.0587",
        "frailty-stable,0.5,0.9,1.7420,2.3719,2.8512",
        "frailty-stable,0.5,0.5,0.1579,0.2149,0.2584",
        "frailty-stable,0.5,0.1,0.0036,0.0050,0.0060",
        "frailty-gamma,2,0.9,16.2640,22.1451,26.6195",
        "frailty-gamma,2,0.5,0.4929,0.6711,0.8066",
        "frailty-gamma,2,0.1,0.0385,0.0525,0.0631",
        "frailty-none,0,0.9,0.7566,1.0301,1.2383",
        "frailty-none,0,0.5,0.2277,0.3101,0.3728",
        "frailty-none,0,0.1,0.0346,0.0471,0.0567"
    })
    void givesThePapersTruePercentiles(
            String model, double dependence, double p, double at1, double atHalf, double atFifth) {
        Experiment experiment = paper(model, dependence, 100, 3)
                .withCriterion(Choice.of("quantile").with("p", p));
        assertThat(DoubleStream.of(1, 0.5, 0.2)
                        .map(v -> PERDURE.plan(experiment.withUse(Condition.of("v", v)))
                                .quantile())
                        .toArray())
                .containsExactly(new double[] {at1, atHalf, atFifth}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "frailty-gamma,0",
        "frailty-gamma,0.02",
        "frailty-gamma,0.3",
        "frailty-gamma,2",
        "frailty-gamma,12",
        "frailty-stable,1",
        "frailty-stable,0.97",
        "frailty-stable,0.5",
        "frailty-stable,0.12",
        "frailty-none,0"
    })
    void theThreeEstimatorsAgreeFromWeakToExtremeDependence(String name, double dependence) {
        Model model = Model.of(name).withStress("v", "linear");
        for (int seed = 1; seed <= Integer.getInteger("seeds", 3); seed++) {
            Observations data = PERDURE.draw(paper(name, dependence, 40, 5 + 50 * dependence), seed);
            double best = PERDURE.fit(model, data).logLikelihood();
            assertThat(PERDURE.fit(model, data, Choice.of("profile")).logLikelihood())
                    .isCloseTo(best, within(1e-6));
            assertThat(PERDURE.fit(model, data, Choice.of("em")).logLikelihood())
                    .isCloseTo(best, within(1e-6));
        }
    }

    @Test
    void independenceIsALegalBoundaryWithAOneSidedBound() {
        Lifetimes lives = new Lifetimes();
        IntStream.rangeClosed(1, 20)
                .forEach(i -> lives.cause(i % 2 == 0 ? "A" : "B").failed(10 + i));
        Fit fit = PERDURE.fit(Model.of("frailty-gamma"), lives.build());
        Answers answers = fit.predict(Questions.at(Condition.NONE));
        double upper = answers.parameters().get("alpha").upper();
        assertThat(answers.parameters().get("alpha").estimate()).isZero();
        assertThat(fit.logLikelihood()
                        - PERDURE.fit(Model.of("frailty-gamma").withFixed("alpha", upper), lives.build())
                                .logLikelihood())
                .isCloseTo(2.7055434541 / 2, within(1e-6));
        assertThat(answers.derived().get("tau").upper()).isCloseTo(upper / (upper + 2), within(1e-12));
        assertThat(answers.warnings()).extracting(Warning::code).contains("boundary");
        assertThat(fit.checks().get(0).pValue()).isEqualTo(1);
    }

    @Test
    void strongDependenceIsDetectedAndHasNoMeanLife() {
        Observations data = PERDURE.draw(paper("frailty-gamma", 2, 100, 30), 1);
        Fit fit = PERDURE.fit(Model.of("frailty-gamma").withStress("v", "linear"), data);
        double statistic = 2
                * (fit.logLikelihood()
                        - PERDURE.fit(Model.of("frailty-none").withStress("v", "linear"), data)
                                .logLikelihood());
        assertThat(fit.checks().get(0).statistic()).isCloseTo(statistic, within(1e-6));
        assertThat(fit.checks().get(0).pValue())
                .isCloseTo(Statistics.normalCdf(-Math.sqrt(statistic)), withinPercentage(1e-3));
        Answers answers = fit.predict(Questions.at(Condition.of("v", 1)));
        assertThat(answers.meanLife().orElseThrow().estimate()).isInfinite();
        double a = answers.parameters().get("rate[A]").estimate();
        assertThat(answers.causes().get("A").share().estimate())
                .isCloseTo(a / (a + answers.parameters().get("rate[B]").estimate()), within(1e-9));
    }

    @Test
    void anEstimatorThatDoesNotSuitNamesThoseThatDo() {
        Observations data = new Lifetimes()
                .at("site", "lab")
                .failed(1)
                .at("site", "field")
                .failed(2)
                .build();
        assertThatThrownBy(() -> PERDURE.fit(Model.of("frailty-lab-field"), data, Choice.of("em")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ml, profile");
    }
}
