package dev.perdure.internal.random;

import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.search.FewestNodes;
import dev.perdure.internal.search.Objective;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmModesTest {
    private static Objective lots(int units, double within) {
        RandomGenerator random = new SplittableRandom(1);
        Lifetimes lives = new Lifetimes();
        for (int lot = 0; lot < 8; lot++) {
            double effect = random.nextGaussian(0, 0.5);
            lives.at("x", lot % 2).in("L" + lot);
            IntStream.range(0, units)
                    .forEach(unit -> lives.failed(Math.exp(effect) * Math.pow(random.nextExponential(), within)));
        }
        Fit fit = fit(WEIBULL.withStress("x", "linear").withRandom(new RandomEffects("lot", List.of())), lives);
        return Fitted.behind(fit).evidence().orElseThrow().solved().objective();
    }

    private static double[] top(Objective objective) {
        return objective.coordinates().working(objective.best(null).coefficients());
    }

    @ParameterizedTest
    @CsvSource({"3,0.5", "40,0.1"})
    void aSamplersHeightsAreThoseOfAFreshSearch(int units, double within) {
        Objective objective = lots(units, within);
        double[] top = top(objective);
        ToDoubleFunction<double[]> heights = objective.heights();
        RandomGenerator random = new SplittableRandom(2);
        for (int i = 0; i < 40; i++) {
            double[] at =
                    Arrays.stream(top).map(x -> random.nextGaussian(x, 0.15)).toArray();
            assertThat(heights.applyAsDouble(at))
                    .isCloseTo(objective.withNodes(40).evaluate(at).value, within(2e-3));
        }
    }

    @Test
    void onlyGroupsThatAreNearlyNormalDoWithFewerNodes() {
        Objective precise = lots(40, 0.1);
        Objective rough = lots(3, 0.5);
        assertThat(FewestNodes.of(precise, top(precise), 3e-3).density().nodes())
                .isLessThan(precise.density().nodes());
        assertThat(FewestNodes.of(rough, top(rough), 3e-3).density().nodes())
                .isEqualTo(rough.density().nodes());
    }
}
