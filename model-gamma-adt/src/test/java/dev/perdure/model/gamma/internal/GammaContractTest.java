package dev.perdure.model.gamma.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.api.Jet;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class GammaContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        Choice plain = Choice.of("gamma-process");
        return List.of(plain, plain.with("time", "power"), plain.with("lifetime", "birnbaum-saunders"));
    }

    @Test
    void informationUnderACoarseGaugeIsTheMeanSquaredScore() {
        GammaProcess process = new GammaProcess(true, 0.4);
        Point at =
                new ParameterValues(process.parameters(), true).set(new double[] {Math.log(0.8), 0}, Covariates.NONE);
        RandomGenerator random = new SplittableRandom(1);
        int draws = 100_000;
        double[][] simulated = new double[2][2];
        for (int i = 0; i < draws; i++) {
            Jet score = process.logDensity(process.sample(1, at, random), Jet.constant(1), at);
            Linear.addOuter(simulated, 1.0 / draws, new double[] {score.first(0), score.first(1)});
        }
        double[][] closed = process.information(1, at).orElseThrow();
        assertThat(closed[0][0]).isCloseTo(simulated[0][0], withinPercentage(2));
        assertThat(closed[0][1]).isCloseTo(simulated[0][1], withinPercentage(2));
        assertThat(closed[1][1]).isCloseTo(simulated[1][1], withinPercentage(4));
    }
}
