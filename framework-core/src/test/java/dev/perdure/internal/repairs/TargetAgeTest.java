package dev.perdure.internal.repairs;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Model;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TargetAgeTest {
    /** Twenty repairs at the quantiles of a power law, watched to 1,000. */
    private static Fit fitted(Model model, double shape) {
        return PERDURE.fit(
                model,
                failures(IntStream.range(0, 20)
                                .mapToDouble(i -> 1000 * Math.pow((i + 0.5) / 20, 1 / shape))
                                .toArray())
                        .survived(1000)
                        .buildRepairs());
    }

    private static Answers.Repairs repairs(Fit fit, Questions questions) {
        return fit.predict(questions).repairs().orElseThrow();
    }

    private static Answers.Target target(Fit fit, double mtbf) {
        return repairs(fit, PLAIN.withTargetMtbf(mtbf)).target().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.4,300,false", "0.4,60,false", "2.5,10,true", "2.5,80,true"})
    void underAPowerLawItHasAClosedForm(double truth, double mtbf, boolean isFalling) {
        Fit fit = fitted(WEIBULL, truth);
        double shape = Math.exp(coefficients(fit)[1]);
        assertThat(target(fit, mtbf).isFalling()).isEqualTo(isFalling);
        assertThat(target(fit, mtbf).value().estimate())
                .isCloseTo(1000 * Math.pow(mtbf * 20 * shape / 1000, 1 / (1 - shape)), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(
            value = Bounds.Method.class,
            names = {"WALD", "LIKELIHOOD"})
    void itsBoundsAreWhereThoseOfTheTimeBetweenFailuresMeetTheTarget(Bounds.Method method) {
        Fit fit = fitted(WEIBULL, 0.4);
        Estimate age = repairs(fit, boundedBy(method).withTargetMtbf(300))
                .target()
                .orElseThrow()
                .value();
        List<Answers.RepairsBy> then = repairs(fit, boundedBy(method).withTimes(age.lower(), age.upper()))
                .atTimes();
        assertThat(then.get(0).timeBetweenFailures().upper()).isCloseTo(300, within(0.05));
        assertThat(then.get(1).timeBetweenFailures().lower()).isCloseTo(300, within(0.05));
    }

    @Test
    void withoutClearGrowthItHasNoUpperBoundAndWithoutAnyItIsNever() {
        assertThat(target(fitted(WEIBULL, 0.8), 80).value().upper()).isNaN();

        assertThat(target(fitted(EXPONENTIAL, 1), 80).value().estimate()).isInfinite();
        assertThat(target(fitted(EXPONENTIAL, 1), 40).value().estimate()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Bounds.Sided.class)
    void theVerdictIsTheSameOnEverySide(Bounds.Sided sided) {
        Questions questions = PLAIN.withBounds(Bounds.of(Bounds.Method.WALD).withSided(sided));
        assertThat(DoubleStream.of(0.4, 1, 2.5)
                        .mapToObj(shape ->
                                repairs(fitted(WEIBULL, shape), questions).verdict()))
                .containsExactly(Answers.Verdict.BETTER, Answers.Verdict.UNCLEAR, Answers.Verdict.WORSE);
    }
}
