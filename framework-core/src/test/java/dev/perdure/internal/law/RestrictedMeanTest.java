package dev.perdure.internal.law;

import static dev.perdure.BruteForce.integral;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Fits;
import dev.perdure.RateWeibull;
import dev.perdure.SmallModels;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mean life under a cycle, against sums of closed forms over every step. */
class RestrictedMeanTest {
    /** In the hot quarter of a cycle a unit ages so many times as fast. */
    private static final double HOT = 8;

    private static Law law(Model model, double period, double... coefficients) {
        Profile cycle = Profile.named("cycle", List.of("x"))
                .hold(period / 4, 1)
                .hold(3 * period / 4, 0)
                .repeating();
        return Assembly.regression(
                        Fits.PERDURE.catalog(), model.withStress("x", "linear"), List.of(), name -> List.of())
                .place(Condition.NONE.under(cycle), "use")
                .law(coefficients);
    }

    /** Given the area under the survival curve beyond an exposure. The age is a whole number of cycles. */
    private static double area(double period, int cycles, DoubleUnaryOperator beyond) {
        double sum = 0;
        for (int k = cycles; beyond.applyAsDouble(exposure(period, k)) > 1e-14 * sum; k++) {
            double turn = beyond.applyAsDouble(exposure(period, k) + HOT * period / 4);
            sum += (beyond.applyAsDouble(exposure(period, k)) - turn) / HOT
                    + turn
                    - beyond.applyAsDouble(exposure(period, k + 1));
        }
        return sum;
    }

    private static double exposure(double period, int cycles) {
        return cycles * period * (HOT + 3) / 4;
    }

    /** From a life within the first step to one of thousands of cycles, new and far into the tail. */
    @ParameterizedTest
    @CsvSource({
        "2,1000,0",
        "12,1,0",
        "0.5,1,0",
        "2,0.3,0",
        "2,0.3,5",
        "1,0.004,0",
        "0.6,0.004,0",
        "3,0.002,150",
        "1,0.0002,0",
        "2,0.0002,0",
        "2,0.0002,700",
        "2,0.0002,7000"
    })
    void aWeibullLifeIsTheSumOfIncompleteGammaFunctions(double shape, double period, int cycles) {
        DoubleUnaryOperator beyond =
                exposure -> Gamma.gamma(1 + 1 / shape) * Gamma.regularizedGammaQ(1 / shape, Math.pow(exposure, shape));
        Law law = law(Fits.WEIBULL, period, 0, -Math.log(HOT), Math.log(shape));
        assertThat(law.after(cycles * period).mean())
                .isCloseTo(
                        area(period, cycles, beyond) * Math.exp(Math.pow(exposure(period, cycles), shape)),
                        withinPercentage(1e-6));
    }

    @Test
    void withRandomEffectsItIsTheMeanOfTheGroupsMeans() {
        double mean = integral(-8, 8, 200, z -> {
            double scale = Math.exp(0.4 * z);
            return Math.exp(-z * z / 2)
                    / Math.sqrt(2 * Math.PI)
                    * area(0.3, 0, exposure -> scale * Math.exp(-exposure / scale));
        });
        Model lots = Fits.EXPONENTIAL.withRandom(new RandomEffects("lot", List.of()));
        assertThat(law(lots, 0.3, 0, -Math.log(HOT), Math.log(0.4)).mean()).isCloseTo(mean, withinPercentage(1e-7));
    }

    /** A posterior takes the mean at each of its draws. */
    @Test
    void aShortStepTakesFewValuesOfTheLaw() {
        LifeModel weibull = new RateWeibull("rate");
        AtomicInteger values = new AtomicInteger();
        LifeModel counted = (LifeModel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LifeModel.class}, (proxy, method, arguments) -> {
                    values.addAndGet(method.getName().startsWith("log") ? 1 : 0);
                    return method.invoke(weibull, arguments);
                });
        Law law = law(SmallModels.own(counted), 0.004, 0, 2 * Math.log(HOT), Math.log(2));
        values.set(0);
        assertThat(RestrictedMean.of(law, 0, 150 * 0.004)).isPositive();
        assertThat(values.get()).isBetween(300, 5 * 300);
    }
}
