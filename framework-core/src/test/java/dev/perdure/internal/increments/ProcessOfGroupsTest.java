package dev.perdure.internal.increments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Fits;
import dev.perdure.SmallModels;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Problem;
import dev.perdure.api.Solution;
import dev.perdure.data.Readings;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessOfGroupsTest {
    @Test
    void anEstimatorOfProcessesSeesOneUnderRandomEffectsToo() {
        Readings readings = new Readings();
        for (int unit = 1; unit <= 6; unit++) {
            readings.add("U" + unit, 1, unit).add("U" + unit, 2, 2.1 * unit).add("U" + unit, 3, 2.9 * unit);
        }
        Model model = Model.of("wiener").withThreshold(20).withRandom(new RandomEffects("", List.of()));
        Estimator ofProcesses = new Estimator() {
            @Override
            public boolean suits(LifeModel any) {
                return any instanceof DegradationModel;
            }

            @Override
            public Solution estimate(Problem problem) {
                assertThat(((DegradationModel) problem.model()).parameters())
                        .extracting(Parameter::name)
                        .containsExactly("drift", "sigma", "sd[drift]");
                return problem.maximise();
            }
        };
        assertThat(Fits.PERDURE
                        .fit(model, readings.build(), SmallModels.estimator(ofProcesses))
                        .logLikelihood())
                .isEqualTo(Fits.fit(model, readings).logLikelihood());
    }
}
