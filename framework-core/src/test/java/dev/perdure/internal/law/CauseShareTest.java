package dev.perdure.internal.law;

import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.gradient;
import static dev.perdure.BruteForce.integral;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Problem;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure by a known cause at an unknown time, against the integral of that cause's density. */
class CauseShareTest {
    /** In the logarithms of the two scales, and then of the two shapes. */
    private static double logChance(double[] at, int cause, double from, double to) {
        return Math.log(integral(from == 0 ? -25 : Math.log(from), Math.log(to), 1000, y -> {
            IntToDoubleFunction hazard = each -> Math.exp(Math.exp(at[2 + each]) * (y - at[each]));
            return Math.exp(at[2 + cause] - hazard.applyAsDouble(0) - hazard.applyAsDouble(1))
                    * hazard.applyAsDouble(cause);
        }));
    }

    /** With equal shapes the share is the same at every time, though its derivatives are not. */
    @ParameterizedTest
    @CsvSource({"0,1.1,0", "0,1.1,4", "0.4,0.4,0", "0.4,0.4,4"})
    void theValueAndItsDerivativesAreTheIntegrals(double firstShape, double secondShape, double from) {
        Observations data = new Lifetimes()
                .cause("a")
                .failedBetween(from, 9)
                .cause("b")
                .failedBetween(12, 25)
                .build();
        Problem problem = problem(Model.of("competing"), data);
        double[] at = {3, 2.7, firstShape, secondShape};
        ToDoubleFunction<double[]> first = values -> logChance(values, 0, from, 9);
        ToDoubleFunction<double[]> both = values -> first.applyAsDouble(values) + logChance(values, 1, 12, 25);
        assertThat(problem.logLikelihood(at)).isCloseTo(both.applyAsDouble(at), within(1e-7));
        assertThat(problem.score(0, at)).containsExactly(gradient(first, at), within(1e-6));
        assertThat(flat(problem.information(at))).containsExactly(flat(curvature(both, at)), within(1e-4));
    }

    @Test
    void constantRatesShareEveryIntervalInProportion() {
        Observations data = new Lifetimes()
                .cause("a")
                .failedBetween(0, 9)
                .cause("b")
                .failedBetween(12, 25)
                .build();
        ToDoubleFunction<double[]> both = at -> {
            double rate = Math.exp(-at[0]) + Math.exp(-at[1]);
            return -at[0]
                    - at[1]
                    - 2 * Math.log(rate)
                    + Math.log(-Math.expm1(-9 * rate))
                    + Math.log(Math.exp(-12 * rate) - Math.exp(-25 * rate));
        };
        double[] at = {3, 2.7};
        assertThat(flat(problem(Model.of("competing-rates"), data).information(at)))
                .containsExactly(flat(curvature(both, at)), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void aShareThatNeverChangesNeedsNoIntegral(double from) {
        CompetingModel rates = ((CompetingModel)
                        PERDURE.catalog().create(ExtensionPoint.MODEL, Choice.of("competing-rates")))
                .withCauses(List.of("a", "b"));
        AtomicInteger densities = new AtomicInteger();
        LifeModel counted = (LifeModel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {CompetingModel.class}, (proxy, method, arguments) -> {
                    densities.addAndGet(method.getName().equals("logCauseDensity") ? 1 : 0);
                    return method.invoke(rates, arguments);
                });
        Derivatives out = new Derivatives(2);
        new Censoring(counted)
                .between(0, from, 9, new Law(rates, new double[] {Math.log(10), Math.log(30)}, 0).variables(), out);
        assertThat(out.value()).isCloseTo(Math.log(0.75 * (Math.exp(-from / 7.5) - Math.exp(-9 / 7.5))), within(1e-12));
        assertThat(densities.get()).isLessThan(8);
    }
}
