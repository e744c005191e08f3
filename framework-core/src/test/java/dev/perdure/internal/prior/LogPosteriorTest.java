package dev.perdure.internal.prior;

import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.data.Lifetimes;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.study.Condition;
import dev.perdure.study.Priors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogPosteriorTest {
    /** A standard normal prior on mu at x = 2, where the coefficients are mu's intercept and slope, and sigma. */
    private static final List<NormalPrior> PRIORS = NormalPrior.of(Fitted.behind(fit(
                    LOGNORMAL
                            .withStress("x", "linear")
                            .withFixed("sigma", 1)
                            .withPriors(Priors.NONE
                                    .with("mu", -2.5758293035489, 2.5758293035489)
                                    .at(Condition.of("x", 2))),
                    new Lifetimes().at("x", 1).failed(1).at("x", 3).failed(2)))
            .regression());

    private static final LogDensity POSTERIOR = new LogPosterior(
            Surface.of(x -> x[2], 0, 0, 0)
                    .ofTerms(50, x -> x[2].times(2))
                    .that(Surface.Trait.COSTLY)
                    .objective()
                    .density(),
            PRIORS);

    @Test
    void thePriorIsAddedToTheWholeAndToAnySample() {
        double[] at = {1, 1, 10};
        assertThat(POSTERIOR.evaluate(at, Workers.ONE, true).gradient)
                .containsExactly(new double[] {-3, -6, 1}, within(1e-9));
        assertThat(POSTERIOR.values(Workers.ONE).applyAsDouble(at)).isCloseTo(10 - 4.5, within(1e-9));
        assertThat(POSTERIOR.thinned(5).evaluate(at, Workers.ONE, false).value).isCloseTo(20 - 4.5, within(1e-9));
    }

    @Test
    void itIsAsLargeAndCostlyAsItsLikelihoodAndConfinesOnlyThePriorsIntercept() {
        assertThat(POSTERIOR.terms()).isEqualTo(50);
        assertThat(POSTERIOR.nodes()).isEqualTo(1);
        assertThat(IntStream.range(0, 3).filter(POSTERIOR::confines)).containsExactly(0);
    }
}
