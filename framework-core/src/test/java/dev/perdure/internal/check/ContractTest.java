package dev.perdure.internal.check;

import static dev.perdure.Fits.PERDURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Perdure;
import dev.perdure.SmallModels;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.shared.ContractRun;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rayleigh",
                "normal",
                "limited",
                "competing",
                "competing-rates",
                "threshold",
                "mixture",
                "wiener",
                "line"
            })
    void aSoundModelKeepsEveryClause(String model) {
        assertThat(ContractRun.clauses(Perdure.load().catalog(), Choice.of(model)))
                .isNotEmpty()
                .allSatisfy(clause -> assertThat(clause.fault()).isEmpty());
    }

    /** A constant rate with one fault. */
    private record Faulty(String fault) implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return SmallModels.CONSTANT_RATE.parameters();
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logSurvival(time, at, out);
            out.setSecond(0, 0, out.second(0, 0) * off("derivatives"));
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logDensity(time, at, out);
            out.set(out.value() + Math.log(off("density")), out.first(0), out.second(0, 0));
        }

        @Override
        public double[] start(Guess guess) {
            return SmallModels.CONSTANT_RATE.start(guess);
        }

        @Override
        public OptionalDouble quantile(double p, Point at) {
            return OptionalDouble.of(-at.value(0) * Math.log1p(-p) * off("quantiles"));
        }

        @Override
        public OptionalDouble mean(Point at) {
            return OptionalDouble.of(at.value(0) * off("mean"));
        }

        @Override
        public OptionalDouble sample(Point at, RandomGenerator random) {
            return OptionalDouble.of(at.value(0) * random.nextExponential() * off("sampler"));
        }

        private double off(String part) {
            return part.equals(fault) ? 1.3 : 1;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"derivatives", "density", "quantiles", "mean", "sampler"})
    void eachFaultBreaksTheClauseThatIsAboutIt(String fault) {
        assertThat(ContractRun.clauses(
                        PERDURE.catalog(), SmallModels.own(new Faulty(fault)).choice()))
                .filteredOn(clause -> !clause.fault().isEmpty())
                .anySatisfy(clause -> assertThat(clause.name()).contains(fault));
    }
}
