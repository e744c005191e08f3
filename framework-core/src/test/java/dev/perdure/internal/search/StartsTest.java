package dev.perdure.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A likelihood with two maxima: that of a Cauchy law of log life, for two clusters of failures. */
class StartsTest {
    private static Fit fit(String model, int early, int late) {
        return Perdure.load()
                .fit(
                        Model.of(model),
                        new Lifetimes()
                                .count(early)
                                .failed(1)
                                .count(late)
                                .failed(Math.exp(20))
                                .build());
    }

    @Test
    void aModelsOtherStartsFindTheHigherMaximum() {
        assertThat(fit("cauchy", 5, 3).coefficients().get("centre:intercept")).isCloseTo(0, within(0.1));
        assertThat(fit("cauchy", 3, 5).coefficients().get("centre:intercept")).isCloseTo(20, within(0.1));
    }

    @Test
    void aSecondMaximumAsHighAsTheFirstIsWarnedOf() {
        Function<Fit, List<String>> codes = fit -> fit.predict(Questions.at(Condition.NONE)).warnings().stream()
                .map(Warning::code)
                .toList();
        assertThat(codes.apply(fit("cauchy", 4, 4))).contains("second-maximum");
        assertThat(codes.apply(fit("cauchy", 5, 3))).doesNotContain("second-maximum");
    }
}
