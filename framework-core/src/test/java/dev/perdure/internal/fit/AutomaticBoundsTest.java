package dev.perdure.internal.fit;

import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomaticBoundsTest {
    private static final Bounds AUTO = Bounds.of(Bounds.Method.AUTO);

    private static Lifetimes lives(int failures, int survivors) {
        Lifetimes lives = new Lifetimes();
        IntStream.rangeClosed(1, failures).forEach(i -> lives.failed(Math.sqrt(-Math.log1p(-i / (failures + 1.0)))));
        IntStream.rangeClosed(1, survivors).forEach(i -> lives.survived(1 + 1e-3 * i));
        return lives;
    }

    @ParameterizedTest
    @CsvSource({
        "2,5,CORRECTED,true",
        "5,0,CORRECTED,false",
        "159,0,CORRECTED,false",
        "160,0,LIKELIHOOD,false",
        "800,0,WALD,false",
        "10,2000,LIKELIHOOD,true",
        "30,2000,LIKELIHOOD,false"
    })
    void theMethodGoesByTheFailuresAndSaysWhereNoneHolds(
            int failures, int survivors, Bounds.Method method, boolean warns) {
        Fit fit = fit(WEIBULL, lives(failures, survivors));
        Answers answers = fit.predict(PLAIN.withBounds(AUTO).withQuantiles(0.1));
        assertThat(fit.choose(AUTO).method()).isEqualTo(method);
        assertThat(fit.choose(AUTO).reason()).isNotEmpty();
        assertThat(answers.quantiles())
                .isEqualTo(fit.predict(boundedBy(method).withQuantiles(0.1)).quantiles());
        assertThat(codes(answers.warnings()).contains("few-failures")).isEqualTo(warns);
    }

    @Test
    void manyFailuresInFewGroupsAreFew() {
        Lifetimes lives = new Lifetimes();
        IntStream.range(0, 2000).forEach(i -> lives.in("L" + i % 4).failed(Math.exp(i % 4 + i % 7 / 7.0)));
        Fit fit = fit(LOGNORMAL.withRandom(new RandomEffects("lot", List.of())), lives);
        assertThat(fit.choose(AUTO).reason()).contains("4 groups");
        assertThat(codes(fit.predict(PLAIN.withBounds(AUTO)).warnings())).doesNotContain("few-groups");
    }

    @Test
    void aMethodThatWasAskedForStays() {
        Bounds wald = Bounds.of(Bounds.Method.WALD);
        assertThat(fit(WEIBULL, lives(5, 0)).choose(wald)).isSameAs(wald);
    }
}
