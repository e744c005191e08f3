package dev.perdure.internal.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PosteriorCoverageTest {
    private static final int RUNS = 200;

    /** Bayes's theorem makes that exact, so the tolerances are three standard errors of the count. */
    @Test
    void withTruthsFromThePriorBoundsHoldTheirLevel() {
        Perdure perdure = Perdure.load().withThreads(1);
        Model model = Model.of("log-extreme")
                .withPriors(Priors.NONE.with("scale", 30, 900).with("shape", 1, 4));
        List<double[]> held = Parallel.map(RUNS, 2, run -> {
            RandomGenerator random = Streams.of(4, run);
            double scale = 30 * Math.pow(30, 0.5 + random.nextGaussian() / 5.15166);
            double shape = Math.pow(4, 0.5 + random.nextGaussian() / 5.15166);
            Lifetimes lives = new Lifetimes();
            double[] failures = DoubleStream.generate(() -> scale * Math.pow(random.nextExponential(), 1 / shape))
                    .limit(6)
                    .filter(life -> life < 100)
                    .toArray();
            Arrays.stream(failures).forEach(lives::failed);
            Fit fit = perdure.fit(
                    model, lives.count(6L - failures.length).survived(100).build());
            double truth = scale * Math.pow(-Math.log(0.9), 1 / shape);
            Estimate found = fit.headline(Questions.at(Condition.NONE).withQuantiles(0.1))
                    .orElseThrow();
            return new double[] {
                found.lower() < truth && truth < found.upper() ? 1 : 0, truth < found.estimate() ? 1 : 0
            };
        });
        assertThat(held.stream().mapToDouble(each -> each[0]).sum() / RUNS).isCloseTo(0.95, within(0.046));
        assertThat(held.stream().mapToDouble(each -> each[1]).sum() / RUNS).isCloseTo(0.5, within(0.106));
    }
}
