package dev.perdure.internal.answer;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What answers hold, and the warnings about their bounds. */
class AnswersTest {
    private static final Fit STRESSED = fit(
            WEIBULL.withStress("x", "linear"),
            new Lifetimes()
                    .at("x", 1)
                    .failed(80)
                    .failed(130)
                    .at("x", 2)
                    .failed(9)
                    .failed(20));

    @Test
    void withoutAUseConditionOnlyWhatStressLeavesAloneIsAnswered() {
        Answers answers = STRESSED.predict(PLAIN);
        assertThat(answers.parameters()).containsOnlyKeys("shape");
        assertThat(answers.coefficients()).containsOnlyKeys("scale:intercept", "scale:x", "shape:intercept");
        assertThat(answers.meanLife()).isEmpty();
        assertThat(answers.accelerationFactors()).isEmpty();
        assertThat(answers.movedByStress()).containsExactly("scale");
        assertThat(answers.powersOfTime()).containsExactly(entry("scale", 1));
    }

    @Test
    void theHeadlineIsTheFirstQuantileOrElseTheFirstProbability() {
        Questions atUse = Questions.at(Condition.of("x", 0));
        Questions both = atUse.withTimes(100, 200).withQuantiles(0.5, 0.1);
        Answers answers = STRESSED.predict(both);
        assertThat(answers.quantiles()).extracting(Answers.Quantile::p).containsExactly(0.5, 0.1);
        assertThat(STRESSED.headline(both)).contains(answers.quantiles().get(0).value());
        assertThat(STRESSED.headline(atUse.withTimes(100)))
                .contains(answers.failProbabilities().get(0).value());
        assertThat(STRESSED.headline(atUse)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"19,WALD,true", "20,WALD,false", "19,BOOTSTRAP,true", "19,LIKELIHOOD,false"})
    void quickBoundsFromFewerThanTwentyFailuresGetAWarning(int failures, Bounds.Method method, boolean warned) {
        Fit fit = fit(EXPONENTIAL, new Lifetimes().count(failures).failed(5).survived(9));
        assertThat(codes(fit.predict(PLAIN.withBounds(Bounds.of(method).withResamples(100)))
                        .warnings()))
                .isEqualTo(warned ? List.of("few-failures") : List.of());
    }

    @Test
    void waldBoundsOfAnEstimatedThresholdGetAWarning() {
        Lifetimes lives = failures(IntStream.range(0, 20)
                .mapToDouble(i -> 50 + 30 * Math.pow(-Math.log(1 - (i + 0.5) / 20), 0.4))
                .toArray());
        assertThat(warnings(fit(Model.of("threshold"), lives))).containsExactly("threshold-estimated");
        assertThat(warnings(fit(Model.of("threshold").withFixed("threshold", 50), lives)))
                .isEmpty();
    }

    @Test
    void modelsAreRankedByAicAndThoseWithoutAFitComeLast() {
        // Weibull's law holds the other two, and has no maximum for failures at one time.
        Comparison ranked = PERDURE.compare(
                List.of(WEIBULL, EXPONENTIAL, Model.of("rayleigh")),
                new Lifetimes().count(3).failed(10).build());
        assertThat(ranked.models())
                .extracting(each -> each.model().choice().name())
                .containsExactly("rayleigh", "constant-rate", "log-extreme");
        assertThat(ranked.models().get(0).fit().orElseThrow().aic())
                .isCloseTo(2 - 6 * (Math.log(0.2) - 1), within(1e-9));
        assertThat(ranked.models().get(2).refusal().orElseThrow().code()).isEqualTo("no-maximum");
    }

    @Test
    void likelihoodsOfDifferentThingsAreNotRanked() {
        Observations withCauses =
                new Lifetimes().cause("a").failed(1).cause("b").failed(3).build();
        assertThat(badInput(() -> PERDURE.compare(List.of(EXPONENTIAL, Model.of("competing-rates")), withCauses))
                        .code())
                .isEqualTo("unlike-models");
        assertThat(badInput(() -> PERDURE.compare(
                                List.of(EXPONENTIAL.withPriors(Priors.NONE.with("mean", 1, 9))), withCauses))
                        .code())
                .isEqualTo("no-likelihood");
    }
}
