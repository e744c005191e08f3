package dev.perdure.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Law;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseIntensityTest {
    /** Two causes with hazards a t^0.4 and b t^3 in all, whose lives alone are others, as where causes depend on each other. */
    private record Dependent() implements CompetingModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("a", Link.LOG), Parameter.of("b", Link.LOG));
        }

        private static Jet logSurvival(double time, Point at) {
            return at.jet(0).times(-Math.pow(time, 0.4)).plus(at.jet(1).times(-Math.pow(time, 3)));
        }

        private static Jet hazard(int cause, double time, Point at) {
            return at.jet(cause).times(cause == 0 ? 0.4 * Math.pow(time, -0.6) : 3 * time * time);
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(logSurvival(time, at));
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            out.set(hazard(0, time, at).plus(hazard(1, time, at)).log().plus(logSurvival(time, at)));
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            out.set(hazard(cause, time, at).log().plus(logSurvival(time, at)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[2];
        }

        @Override
        public CompetingModel withCauses(List<String> causes) {
            return this;
        }

        @Override
        public LifeModel alone(int cause) {
            return this;
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0,5,0.4", "1,0,5,3", "0,2,9,0.4", "1,0.01,0.02,3"})
    void theIntegralAndItsSlopesAreThoseOfThePower(int cause, double from, double to, double power) {
        Dependent model = new Dependent();
        Derivatives mean = new Derivatives(2);
        new CauseIntensity(model, model.parameters())
                .mean(cause, from, to, new Law(model, new double[] {Math.log(2), Math.log(2)}, 0).variables(), mean);
        double exact = 2 * (Math.pow(to, power) - Math.pow(from, power));
        assertThat(new double[] {mean.value(), mean.first(cause), mean.second(cause, cause), mean.first(1 - cause)})
                .containsExactly(new double[] {exact, exact, exact, 0}, within(1e-8 * exact));
    }
}
