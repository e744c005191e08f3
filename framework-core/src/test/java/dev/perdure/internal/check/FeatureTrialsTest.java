package dev.perdure.internal.check;

import static dev.perdure.Fits.PERDURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Fits;
import dev.perdure.SmallModels;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.fit.Fit;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureTrialsTest {
    private static List<FeatureRun> tried(Choice model, UnaryOperator<Fit> reopen) {
        return FeatureTrials.of(PERDURE.catalog(), model, reopen, Workers.ONE);
    }

    private static List<String> failed(List<FeatureRun> runs) {
        return runs.stream()
                .filter(run -> !run.fault().isEmpty())
                .map(FeatureRun::name)
                .toList();
    }

    @Test
    void aSoundModelRunsEveryFeatureThatItCanHave() {
        assertThat(tried(Choice.of("competing-rates"), fit -> fit))
                .hasSize(8)
                .allMatch(run -> !run.ran().isEmpty());
    }

    /** A constant rate, with a fault that no clause at the usual values need show. */
    private record Faulty(String fault) implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of(
                    "mean",
                    Link.LOG,
                    fault.equals("direction") ? Parameter.Acceleration.LOG_RATE : Parameter.Acceleration.LOG_LIFE));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logSurvival(time, at, out);
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logDensity(time, at, out);
            if (fault.equals("plain values") && at.linkedJet(0).first(0) == 0) {
                out.set(out.value() + 0.2 * at.linked(0));
            }
            if (fault.equals("hazard")) {
                out.set(out.value() + at.linked(0) / 2, out.first(0) + 0.5, out.second(0, 0));
            }
            if (fault.equals("curvature")) {
                out.setSecond(0, 0, out.second(0, 0) * 6);
            }
        }

        @Override
        public OptionalDouble sample(Point at, RandomGenerator random) {
            double life = at.value(0) * random.nextExponential();
            return OptionalDouble.of(fault.equals("short draws") && at.value(0) < 90 ? life / 20 : life);
        }

        @Override
        public Optional<double[][]> information(double duration, Point at) {
            return Optional.of(new double[][] {{9}}).filter(any -> fault.equals("information"));
        }

        @Override
        public double[] start(Guess guess) {
            return SmallModels.CONSTANT_RATE.start(guess);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "direction;stresses",
                "short draws;stress that changes",
                "short draws;random effects",
                "plain values;priors, all bounds and simulation",
                "curvature;priors, all bounds and simulation",
                "information;plans",
                "hazard;repairs and forecasts"
            })
    void eachFeatureFailsForAModelThatIsWrongInWhatItUses(String fault, String feature) {
        assertThat(FeatureTrials.of(
                        PERDURE.catalog(),
                        SmallModels.own(new Faulty(fault)).choice(),
                        fit -> fit,
                        Workers.ONE,
                        feature::equals))
                .singleElement()
                .matches(run -> !run.fault().isEmpty());
    }

    @Test
    void aSavedFitThatOpensAsAnotherFails() {
        Fit other = Fits.fit(Fits.EXPONENTIAL, Fits.failures(1, 2));
        assertThat(failed(FeatureTrials.of(
                        PERDURE.catalog(),
                        Choice.of("constant-rate"),
                        fit -> other,
                        Workers.ONE,
                        "saved fits"::equals)))
                .containsExactly("saved fits");
    }
}
