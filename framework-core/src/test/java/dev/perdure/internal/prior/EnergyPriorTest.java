package dev.perdure.internal.prior;

import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.parameter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.RateWeibull;
import dev.perdure.SmallModels;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Questions;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** A prior on the energy of a rate whose shape is estimated. The tolerances allow for the sampler's noise. */
class EnergyPriorTest {
    private static final Priors ENERGY = Priors.NONE.with("energy:celsius", 0.5, 0.9);
    private static final double SD = 0.2 / 2.5758293035489;
    private static final Model RATE = SmallModels.own(new RateWeibull("rate")).withStress("celsius", "arrhenius");
    private static final double[] HOT = {0.4, 0.7, 0.9, 1.3, 1.6};
    private static final double[] WARM = {2.1, 4.4, 6.5};

    private static Lifetimes at(Lifetimes lives, double celsius, double[] times) {
        Arrays.stream(times).forEach(lives.at("celsius", celsius)::failed);
        return lives;
    }

    private static Answers answers(Lifetimes lives) {
        return fit(RATE.withPriors(ENERGY), lives).predict(Questions.at(Condition.of("celsius", 50)));
    }

    /** With the flat logarithm of the rate integrated out, which leaves a gamma function. */
    private static double density(double energy, double logShape) {
        double shape = Math.exp(logShape);
        double slower = Math.exp(energy / 8.617333262e-5 * (1 / 373.15 - 1 / 393.15));
        double product = 1;
        double sum = 0;
        for (int i = 0; i < HOT.length + WARM.length; i++) {
            double power = Math.pow(i < HOT.length ? HOT[i] : WARM[i - HOT.length] / slower, shape);
            product *= shape * power;
            sum += power;
        }
        return product / Math.pow(sum, HOT.length + WARM.length) * Math.exp(-Math.pow((energy - 0.7) / SD, 2) / 2);
    }

    private static double mass(double mostEnergy, double mostLogShape, DoubleBinaryOperator density) {
        double sum = 0;
        int steps = 200;
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                sum += density.applyAsDouble(
                        mostEnergy * (i + 0.5) / steps, -3 + (mostLogShape + 3) * (j + 0.5) / steps);
            }
        }
        return sum * mostEnergy * (mostLogShape + 3);
    }

    @Test
    void thePosteriorIsThatOfAGridInEnergyAndShape() {
        Answers answers = answers(at(at(new Lifetimes(), 120, HOT), 100, WARM));
        double all = mass(1.4, 3, EnergyPriorTest::density);
        double[] shares = {0.025, 0.5, 0.975};
        assertThat(Arrays.stream(ordered(answers.effects().get(0).value()))
                        .map(energy -> mass(energy, 3, EnergyPriorTest::density) / all)
                        .toArray())
                .containsExactly(shares, within(0.008));
        assertThat(Arrays.stream(ordered(parameter(answers, "shape")))
                        .map(shape -> mass(1.4, Math.log(shape), EnergyPriorTest::density) / all)
                        .toArray())
                .containsExactly(shares, within(0.008));
    }

    @Test
    void oneOvenLeavesThePriorAsItWas() {
        assertThat(ordered(
                        answers(at(new Lifetimes(), 120, HOT)).effects().get(0).value()))
                .containsExactly(new double[] {0.7 - Z * SD, 0.7, 0.7 + Z * SD}, within(0.08 * SD));
    }

    @Test
    void itsDerivativesAreThoseOfItsValue() {
        NormalPrior prior = NormalPrior.of(
                        Assembly.regression(PERDURE.catalog(), RATE.withPriors(ENERGY), List.of(), name -> List.of()))
                .get(0);
        double[] at = {3, -1.1, 0.6};
        Quadratic here = BlockSum.zero(3);
        prior.addTo(here, at, true);
        for (int c = 0; c < 3; c++) {
            Quadratic above = BlockSum.zero(3);
            Quadratic below = BlockSum.zero(3);
            prior.addTo(above, Linear.plus(at, 1e-4, Linear.axis(3, c)), true);
            prior.addTo(below, Linear.plus(at, -1e-4, Linear.axis(3, c)), true);
            assertThat(here.gradient[c]).isCloseTo((above.value - below.value) / 2e-4, within(1e-5));
            assertThat(here.curvature[c])
                    .containsExactly(
                            Linear.scaled(Linear.plus(below.gradient, -1, above.gradient), 1 / 2e-4), within(1e-4));
        }
    }

    @Test
    void theEnergyAndItsCoefficientCannotBothHaveOne() {
        Model twice = RATE.withFixed("shape", 2).withPriors(ENERGY.with("rate:celsius", -2, -1));
        assertThat(badInput(() -> fit(twice, at(new Lifetimes(), 120, HOT))).code())
                .isEqualTo("contradiction");
    }
}
