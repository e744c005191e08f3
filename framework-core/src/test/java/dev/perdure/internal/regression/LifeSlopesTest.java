package dev.perdure.internal.regression;

import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.RateWeibull;
import dev.perdure.SmallModels;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Questions;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifeSlopesTest {
    private static final Model RATE = SmallModels.own(new RateWeibull("rate")).withStress("celsius", "arrhenius");
    private static final Model SCALE = WEIBULL.withStress("celsius", "arrhenius");
    private static final Model CAUSES = Model.of("competing").withStress("celsius", "arrhenius");

    private static Lifetimes oneOven() {
        return new Lifetimes()
                .at("celsius", 120)
                .failed(40)
                .failed(90)
                .failed(150)
                .survived(200);
    }

    private static Regression built(Model model, String... causes) {
        return Assembly.regression(PERDURE.catalog(), model, List.of(causes), name -> List.of());
    }

    private static double fixed(Model model, String coefficient, String... causes) {
        Regression regression = built(model, causes);
        return regression.fixed()[regression.layout().names().indexOf(coefficient)];
    }

    @Test
    void oneEnergyGivesOneLifeWhetherStressMovesAScaleOrARate() {
        Questions use = Questions.at(Condition.of("celsius", 50)).withQuantiles(0.1);
        double[] byScale = ordered(fit(SCALE.withFixed("shape", 2).withFixed("scale:celsius", 0.7), oneOven())
                .predict(use)
                .quantiles()
                .get(0)
                .value());
        for (Model model : List.of(SCALE, RATE)) {
            assertThat(ordered(fit(model.withFixed("energy:celsius", 0.7).withFixed("shape", 2), oneOven())
                            .predict(use)
                            .quantiles()
                            .get(0)
                            .value()))
                    .containsExactly(byScale, within(1e-6 * byScale[0]));
        }
    }

    @Test
    void onAClockOfRootTimeTheRateHasHalfOfTheEnergy() {
        for (String[] each : new String[][] {{"line", "rate"}, {"wiener", "drift"}}) {
            Model model = Model.of(Choice.of(each[0]).with("time", "power"))
                    .withThreshold(30)
                    .withStress("celsius", "arrhenius")
                    .withFixed("power", 0.5)
                    .withFixed("energy:celsius", 0.8);
            assertThat(fixed(model, each[1] + ":celsius")).isCloseTo(-0.4, withinPercentage(1e-7));
        }
    }

    @Test
    void aPathsEnergyDoesNotDependOnWhereFailureLies() {
        for (double level : new double[] {-70, 0.2, 70}) {
            Model model = Model.of(Choice.of("line").with("time", "power"))
                    .withFailureLevel(level)
                    .withStress("celsius", "arrhenius")
                    .withFixed("power", 2)
                    .withFixed("energy:celsius", 0.8);
            assertThat(fixed(model, "rate:celsius")).isCloseTo(-1.6, withinPercentage(1e-7));
        }
    }

    @Test
    void anExponentIsThatOfLife() {
        Model model = SmallModels.own(new RateWeibull("rate")).withStress("volts", "power");
        assertThat(fixed(model.withFixed("shape", 3).withFixed("exponent:volts", -5), "rate:volts"))
                .isCloseTo(15, within(1e-9));
    }

    @Test
    void theNameIsOfEveryCauseUnlessItNamesOne() {
        Model all = CAUSES.withFixed("energy:celsius", 0.7);
        assertThat(fixed(all, "scale[A]:celsius", "A", "B")).isEqualTo(0.7);
        assertThat(fixed(all, "scale[B]:celsius", "A", "B")).isEqualTo(0.7);
        Model one = CAUSES.withFixed("energy[B]:celsius", 0.9);
        assertThat(fixed(one, "scale[A]:celsius", "A", "B")).isNaN();
        assertThat(fixed(one, "scale[B]:celsius", "A", "B")).isEqualTo(0.9);
    }

    @Test
    void aModelsOwnCoefficientWins() {
        Model model = SmallModels.own(new RateWeibull("energy")).withStress("celsius", "arrhenius");
        assertThat(fixed(model.withFixed("energy:celsius", 0.7), "energy:celsius"))
                .isEqualTo(0.7);
    }

    @Test
    void besideAnEstimatedShapeItTakesARangeAndNoValue() {
        Notice refusal = badInput(() -> built(RATE.withFixed("energy:celsius", 0.7)));
        assertThat(refusal.code()).isEqualTo("contradiction");
        assertThat(refusal.settings()).containsExactly(Setting.of("priors"));
    }

    @Test
    void whatHasNoEnergyOrTwoIsRefused() {
        for (Model unknown : List.of(
                SCALE.withFixed("energy:volts", 1),
                SCALE.withFixed("exponent:celsius", 1),
                WEIBULL.withStress("x", "linear").withFixed("energy:x", 1),
                Model.of("normal").withStress("celsius", "arrhenius").withFixed("energy:celsius", 1))) {
            assertThat(badInput(() -> built(unknown)).code()).isEqualTo("unknown-name");
        }
        Model stated = SCALE.withFixed("energy:celsius", 0.7);
        for (Model contradictory : List.of(
                stated.withFixed("scale:celsius", 0.7),
                stated.withStress("volts", "power").withInteraction("celsius", "volts"))) {
            assertThat(badInput(() -> built(contradictory)).code()).isEqualTo("contradiction");
        }
    }

    @Test
    void adviceNamesTheEnergyWhereThatCanBeFollowed() {
        assertThat(undetermined(() -> fit(SCALE, oneOven())).settings())
                .containsExactly(
                        Setting.of("fixed", "energy:celsius", "VALUE"),
                        Setting.of("priors", "energy:celsius", "LOW,HIGH"));
        assertThat(undetermined(() -> fit(RATE, oneOven())).settings())
                .containsExactly(
                        Setting.of("fixed", "rate:celsius", "VALUE"),
                        Setting.of("priors", "energy:celsius", "LOW,HIGH"));
    }
}
