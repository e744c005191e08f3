package dev.perdure.internal.assembly;

import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Readings;
import dev.perdure.fit.Fit;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a study must say before a model can be put together. */
class AssemblyTest {
    private static final Model WIENER = Model.of("wiener");

    private static Notice ofReadings(Model model) {
        return badInput(
                () -> fit(model, new Readings().add("A", 1, 1).add("A", 2, 3).add("B", 1, 2)));
    }

    private static Notice ofLots(Model model, String... affects) {
        return badInput(() -> fit(
                model.withRandom(new RandomEffects("lot", List.of(affects))),
                new Lifetimes().in("a").failed(1).in("b").failed(2)));
    }

    @Test
    void wearNeedsOneDefinitionOfFailureThatCanBeReached() {
        assertThat(ofReadings(WIENER).code()).isEqualTo("missing-key");
        assertThat(ofReadings(WIENER.withThreshold(5).withFailureLevel(5)).code())
                .isEqualTo("contradiction");
        assertThat(ofReadings(WIENER.withThreshold(0)).key()).contains("threshold");
        assertThat(ofReadings(WIENER.withFailureLevel(-1)).cause()).contains("never get there");
        assertThat(ofReadings(Model.of(Choice.of("line").with("response", "log"))
                                .withFailureLevel(-1))
                        .cause())
                .contains("has no logarithm");
    }

    @Test
    void randomEffectsGoOnOneOrTwoParametersThatExist() {
        assertThat(ofLots(Model.of("mixture"), "mu1", "mu2", "sigma").cause()).contains("they would be on 3");
        assertThat(ofLots(WEIBULL, "shap").toString()).contains("Did you mean 'shape'?");
    }

    @Test
    void randomEffectsNeedTheGroups() {
        assertThat(badInput(() -> fit(WEIBULL.withRandom(new RandomEffects("lot", List.of())), failures(1, 2, 3)))
                        .code())
                .isEqualTo("missing-key");
    }

    @Test
    void aNameWithoutItsCauseStandsForEveryCause() {
        Fit fit = fit(
                Model.of("competing").withFixed("shape", 1),
                new Lifetimes().cause("a").failed(1).cause("b").failed(3));
        assertThat(fit.coefficients()).containsOnlyKeys("scale[a]:intercept", "scale[b]:intercept");
        assertThat(coefficients(fit)).containsExactly(new double[] {Math.log(4), Math.log(4)}, within(1e-9));
    }
}
