package dev.perdure.model.frailty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabFieldTest {
    private static final Perdure PERDURE = Perdure.load();

    /** The two cells that the paper misprints, with the shares that its formulas give. */
    private static final Map<String, double[]> MISPRINTS =
            Map.of("0.05,0.8", new double[] {0.563, 0.289}, "0.1,0.7", new double[] {0.660, 0.379});

    private static Experiment experiment(double alpha) {
        return Experiment.of(
                        Model.of("frailty-lab-field"),
                        Assumptions.none()
                                .withParameter("lambda", 0.01)
                                .withParameter("alpha", alpha)
                                .withParameter("k", 3))
                .withDuration(10);
    }

    /** The table treats the two failure probabilities as free, with u = 1.01, alpha = 1 and k = 3. */
    @ParameterizedTest
    @CsvFileSource(resources = "/lab-field-shares.csv", numLinesToSkip = 1)
    void theClosedFormGivesThePapersTable(double inLab, double inField, double forAlpha, double forK) {
        double[] expected = MISPRINTS.getOrDefault(inLab + "," + inField, new double[] {forAlpha, forK});
        for (int parameter = 1; parameter <= 2; parameter++) {
            double[] gradient = Linear.axis(3, parameter);
            double best = IntStream.range(1, 20_000)
                    .mapToObj(i -> i / 20_000.0)
                    .min(Comparator.comparingDouble(share -> {
                        double[][] total = {{(1 - share) * inLab, 0, 0}, new double[3], new double[3]};
                        Linear.add(total, share, LabField.fieldInformation(inField, Math.log(1.01), 1, 3));
                        return Cholesky.of(total).inverseForm(gradient);
                    }))
                    .orElseThrow();
            assertThat(best).isCloseTo(expected[parameter - 1], within(0.0005 + 1.0 / 40_000 + 1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"alpha:intercept,0.959", "k:intercept,0.547"})
    void findsTheBestShareInTheField(String coefficient, double share) {
        assertThat(PERDURE.plan(experiment(1)
                                .withCriterion(Choice.of("coefficient").with("of", coefficient)))
                        .levels()
                        .get(1)
                        .fraction())
                .isCloseTo(share, within(0.0005));
    }

    @Test
    void allParametersWantTwoThirdsInTheFieldAndLambdaNone() {
        assertThat(PERDURE.plan(experiment(1).withCriterion(Choice.of("d-optimal")))
                        .levels()
                        .get(1)
                        .fraction())
                .isCloseTo(2.0 / 3, within(1e-5));
        Plan plan = PERDURE.plan(
                experiment(1).withCriterion(Choice.of("coefficient").with("of", "lambda:intercept")));
        assertThat(plan.levels()).extracting(Plan.Level::at).containsExactly(Condition.of("site", "lab"));
        assertThat(plan.value()).isCloseTo(1 / (1 - Math.exp(-0.1)), within(1e-6));
        assertThat(plan.warnings()).extracting(Warning::code).contains("singular");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "profile"})
    void aFieldWithoutSpreadEndsAtTheLimit(String estimator) {
        Lifetimes lives = new Lifetimes()
                .at("site", "lab")
                .failed(50)
                .failed(150)
                .at("site", "field")
                .failed(18)
                .failed(20)
                .failed(22);
        Answers answers = PERDURE.fit(Model.of("frailty-lab-field"), lives.build(), Choice.of(estimator))
                .predict(Questions.at(Condition.NONE));
        assertThat(answers.parameters().get("alpha").estimate()).isZero();
        assertThat(answers.parameters().get("k").estimate()).isCloseTo(5, within(1e-7));
    }
}
