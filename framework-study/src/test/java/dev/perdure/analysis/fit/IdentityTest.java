package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ways of writing the same data that must give the same fit. */
class IdentityTest {
    private static final Perdure PERDURE = Perdure.load();
    private static final Questions B10 = Questions.at(Condition.of("volts", 1)).withQuantiles(0.1);

    private record Unit(double volts, double time, boolean failed, int count) {}

    private static List<Unit> units() {
        Random random = new Random(7);
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            double volts = 1 + i % 3;
            double life = i % 5 == 0 ? 1e9 : 200 / volts * Math.sqrt(-Math.log(random.nextDouble()));
            units.add(new Unit(volts, Math.min(life, 300), life < 300, 1 + random.nextInt(3)));
        }
        return units;
    }

    private static Fit fit(String model, List<Unit> units, double timeUnit) {
        Lifetimes lives = new Lifetimes();
        // A distinct age keeps repeated rows from merging.
        int age = 0;
        for (Unit unit : units) {
            lives.at("volts", unit.volts)
                    .count(unit.count)
                    .age(age++)
                    .failedBetween(unit.time * timeUnit, unit.failed ? unit.time * timeUnit : Double.POSITIVE_INFINITY);
        }
        return PERDURE.fit(Model.of(model).withStress("volts", "power"), lives.build());
    }

    static Stream<String> models() {
        return Stream.of(
                "weibull",
                "lognormal",
                "loglogistic",
                "exponential",
                "gamma",
                "weibull-limited",
                "normal",
                "logistic",
                "sev");
    }

    private static void assertSame(Fit actual, Fit expected, double timeUnit) {
        assertThat(actual.logLikelihood() + actual.data().exact() * Math.log(timeUnit))
                .isCloseTo(expected.logLikelihood(), within(1e-8));
        Estimate got = actual.predict(B10).quantiles().get(0).value();
        Estimate wanted = expected.predict(B10).quantiles().get(0).value();
        assertThat(got.estimate() / timeUnit).isCloseTo(wanted.estimate(), withinPercentage(1e-6));
        assertThat(got.upper() / timeUnit).isCloseTo(wanted.upper(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @MethodSource("models")
    void countsEqualRepeatedRowsInAnyOrder(String model) {
        List<Unit> repeated = new ArrayList<>();
        units().forEach(unit ->
                repeated.addAll(Collections.nCopies(unit.count, new Unit(unit.volts, unit.time, unit.failed, 1))));
        Collections.shuffle(repeated, new Random(1));
        assertSame(fit(model, repeated, 1), fit(model, units(), 1), 1);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theUnitOfTimeChangesOnlyWhatItShould(String model) {
        for (double unit : new double[] {1e-9, 1e-3, 3600, 1e20}) {
            assertSame(fit(model, units(), unit), fit(model, units(), 1), unit);
        }
    }

    @Test
    void threadsChangeNoBit() {
        Random random = new Random(3);
        Lifetimes lives = new Lifetimes();
        for (int i = 0; i < 5000; i++) {
            lives.at("volts", 1 + random.nextDouble()).failed(-Math.log(random.nextDouble()));
        }
        Questions bootstrap = B10.withBounds(Bounds.of(Bounds.Method.BOOTSTRAP).withResamples(100));
        Model model = Model.of("weibull").withStress("volts", "power");
        assertThat(PERDURE.withThreads(5).fit(model, lives.build()).predict(bootstrap))
                .isEqualTo(PERDURE.withThreads(1).fit(model, lives.build()).predict(bootstrap));
    }
}
