package dev.perdure.internal.regression;

import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.SmallModels;
import dev.perdure.api.Covariate;
import dev.perdure.api.Jet;
import dev.perdure.api.RelationPoint;
import dev.perdure.api.StressRelation;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelationTermTest {
    private static final Model BOX_COX = LOGNORMAL.withStress("volts", "box-cox");

    /** Two lives at each level, whose logarithms lie 0.1 to each side of a curve. */
    private static Lifetimes along(DoubleUnaryOperator mu, double... volts) {
        Lifetimes lives = new Lifetimes();
        for (double level : volts) {
            lives.at("volts", level)
                    .failed(Math.exp(mu.applyAsDouble(level) - 0.1))
                    .failed(Math.exp(mu.applyAsDouble(level) + 0.1));
        }
        return lives;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0.02, 0.5, 3})
    void boxCoxRecoversThePowerThatTheLevelsLieOn(double power) {
        DoubleUnaryOperator mu = volts -> 8 - 3 * (Math.pow(volts / 200, power) - 1) / power;
        Fit fit = fit(BOX_COX, along(mu, 100, 150, 250, 400));
        assertThat(fit.model().stresses().get(0).relation().options()).containsEntry("reference", 200.0);
        assertThat(coefficients(fit)).containsExactly(new double[] {8, -3, power, Math.log(0.1)}, within(1e-6));
        assertThat(fit.predict(Questions.at(Condition.of("volts", 80)).withQuantiles(0.5))
                        .quantiles()
                        .get(0)
                        .value()
                        .estimate())
                .isCloseTo(Math.exp(mu.applyAsDouble(80)), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0,power", "1,linear"})
    void withItsPowerFixedItIsAPlainRelation(double power, String relation) {
        Lifetimes lives = along(volts -> 9 - Math.sqrt(volts) / 4, 100, 150, 250);
        assertThat(fit(BOX_COX.withFixed("mu:volts.power", power), lives).logLikelihood())
                .isCloseTo(fit(LOGNORMAL.withStress("volts", relation), lives).logLikelihood(), within(1e-8));
    }

    /** The levels are off any such curve, so the predictor's own second derivatives count. */
    private static Lifetimes uneven() {
        return along(volts -> 9 - Math.sqrt(volts) / 4 + 0.15 * Math.sin(volts), 100, 150, 250, 330, 400);
    }

    @Test
    void thePowersErrorAndBoundsAreThoseOfItsProfile() {
        Fit fit = fit(BOX_COX, uneven());
        DoubleUnaryOperator drop = power -> 2
                * (fit.logLikelihood()
                        - fit(BOX_COX.withFixed("mu:volts.power", power), uneven())
                                .logLikelihood());
        Answers.Coefficient power =
                fit.predict(boundedBy(Bounds.Method.LIKELIHOOD)).coefficients().get("mu:volts.power");
        double step = power.se() / 100;
        double estimate = power.value().estimate();
        assertThat((drop.applyAsDouble(estimate + step) + drop.applyAsDouble(estimate - step)) / 2)
                .isCloseTo(1e-4, withinPercentage(0.1));
        assertThat(drop.applyAsDouble(power.value().lower())).isCloseTo(Z * Z, within(1e-3));
        assertThat(drop.applyAsDouble(power.value().upper())).isCloseTo(Z * Z, within(1e-3));
    }

    @Test
    void aLifeAndItsWaldBoundsDoNotDependOnTheReference() {
        Questions asked = Questions.at(Condition.of("volts", 60)).withQuantiles(0.1);
        Model other =
                LOGNORMAL.withStress(Stress.of("volts", Choice.of("box-cox").with("reference", 60.0)));
        assertThat(ordered(
                        fit(other, uneven()).predict(asked).quantiles().get(0).value()))
                .containsExactly(
                        ordered(fit(BOX_COX, uneven())
                                .predict(asked)
                                .quantiles()
                                .get(0)
                                .value()),
                        within(1e-2));
    }

    /** ln(volts − threshold × another column). */
    private record Threshold(List<String> parameters, List<Covariate> covariates) implements StressRelation {
        @Override
        public double term(double stress) {
            return Math.log(stress);
        }

        @Override
        public double[] start(double lowest, double highest) {
            return new double[] {lowest / 2};
        }

        @Override
        public Jet term(RelationPoint at) {
            Jet excess = at.parameter(0)
                    .times(covariates.isEmpty() ? -1 : -at.covariate(0))
                    .plus(at.stress());
            return excess.value() > 0 ? excess.log() : Jet.constant(Double.NEGATIVE_INFINITY);
        }
    }

    private static Model threshold(List<Covariate> covariates) {
        return LOGNORMAL.withStress(
                Stress.of("volts", SmallModels.relation(new Threshold(List.of("threshold"), covariates))));
    }

    @Test
    void aThresholdMayPassALevelAtWhichNothingFailed() {
        Lifetimes lives = along(volts -> 20 - 2 * Math.log(volts - 9000), 10_000, 12_000, 20_000, 40_000);
        Fit fit = fit(threshold(List.of()), lives.at("volts", 8000).survived(1e4));
        assertThat(coefficients(fit)).containsExactly(new double[] {20, -2, 9000, Math.log(0.1)}, within(1e-3));
    }

    @Test
    void aRelationReadsAnotherStressWhichIsThenPartOfEveryCondition() {
        Lifetimes lives = new Lifetimes();
        for (double[] level : new double[][] {{100, 1}, {150, 1}, {300, 1}, {200, 2}, {400, 2}}) {
            double mu = 15 - 2 * Math.log(level[0] - 70 * level[1]);
            lives.at("volts", level[0])
                    .at("gap", level[1])
                    .failed(Math.exp(mu - 0.1))
                    .failed(Math.exp(mu + 0.1));
        }
        Fit fit = fit(threshold(List.of(Covariate.load("gap"))), lives);
        assertThat(fit.predict(Questions.at(Condition.of("volts", 250).and("gap", 3))
                                .withQuantiles(0.5))
                        .quantiles()
                        .get(0)
                        .value()
                        .estimate())
                .isCloseTo(Math.exp(15) / 1600, withinPercentage(1e-3));
        assertThat(badInput(() -> fit.predict(
                                Questions.at(Condition.of("volts", 250)).withQuantiles(0.5)))
                        .cause())
                .contains("'gap'");
        assertThat(badInput(() -> fit.predict(
                                Questions.at(Condition.of("volts", 250).and("gap", -1))
                                        .withQuantiles(0.5)))
                        .toString())
                .contains("above 0");
    }

    @Test
    void whatNeedsALinearPredictorIsRefusedUntilThePowerIsFixed() {
        Questions cycled = Questions.at(Condition.NONE.under(Profile.named("duty", List.of("volts"))
                        .hold(1, 100)
                        .hold(1, 200)
                        .repeating()))
                .withQuantiles(0.1);
        assertThat(badInput(() -> fit(BOX_COX, uneven()).predict(cycled)).cause())
                .contains("mu:volts.power");
        assertThat(fit(BOX_COX.withFixed("mu:volts.power", 0), uneven())
                        .headline(cycled)
                        .orElseThrow()
                        .estimate())
                .isCloseTo(
                        fit(LOGNORMAL.withStress("volts", "power"), uneven())
                                .headline(cycled)
                                .orElseThrow()
                                .estimate(),
                        withinPercentage(1e-4));
        assertThat(badInput(() -> fit(BOX_COX.withInteraction("volts", "volts"), uneven()))
                        .key())
                .contains("interactions");
        assertThat(undetermined(() -> fit(BOX_COX, along(Math::log, 100, 200))).code())
                .isEqualTo("stress-undetermined");
    }
}
