package dev.perdure.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Fits;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Balanced normal data in lots and wafers has its maximum likelihood in closed form, from the analysis of variance. */
class NestedEffectsTest {
    private static final int LOTS = 8;
    private static final int WAFERS = 3;
    private static final int UNITS = 4;
    private static final Model NESTED =
            Fits.LOGNORMAL.withRandom(new RandomEffects("lot", List.of(), List.of("wafer")));

    private final double[][][] logs = new double[LOTS][WAFERS][UNITS];
    private final Lifetimes lives = new Lifetimes();

    NestedEffectsTest() {
        Random random = new Random(1);
        for (int lot = 0; lot < LOTS; lot++) {
            double ofLot = 5 + 0.6 * random.nextGaussian();
            for (int wafer = 0; wafer < WAFERS; wafer++) {
                double ofWafer = ofLot + 0.4 * random.nextGaussian();
                // Every lot has wafers of the same names.
                lives.in(List.of("L" + lot, "W" + wafer));
                Arrays.setAll(logs[lot][wafer], unit -> ofWafer + 0.2 * random.nextGaussian());
                Arrays.stream(logs[lot][wafer]).forEach(log -> lives.failed(Math.exp(log)));
            }
        }
    }

    private static double mean(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).average().orElseThrow();
    }

    private double grandMean() {
        return Arrays.stream(logs)
                .mapToDouble(NestedEffectsTest::mean)
                .average()
                .orElseThrow();
    }

    /** The mean squares of units, wafers and lots; the last with the divisor of maximum likelihood. */
    private double[] meanSquares() {
        double[] squares = new double[3];
        for (double[][] lot : logs) {
            squares[2] += WAFERS * UNITS * Math.pow(mean(lot) - grandMean(), 2) / LOTS;
            for (double[] wafer : lot) {
                squares[1] += UNITS * Math.pow(mean(wafer) - mean(lot), 2) / (LOTS * (WAFERS - 1));
                Arrays.stream(wafer)
                        .forEach(log -> squares[0] += Math.pow(log - mean(wafer), 2) / (LOTS * WAFERS * (UNITS - 1)));
            }
        }
        return squares;
    }

    @Test
    void spreadsLivesAndEffectsAreThoseOfTheAnalysisOfVariance() {
        Answers answers = Fits.fit(NESTED, lives).predict(Fits.PLAIN.withQuantiles(0.1));
        double[] squares = meanSquares();
        double ofWafers = (squares[1] - squares[0]) / UNITS;
        double ofLots = (squares[2] - squares[1]) / (WAFERS * UNITS);
        assertThat(answers.parameters().get("sd[mu|wafer]").estimate()).isCloseTo(Math.sqrt(ofWafers), within(1e-4));
        assertThat(answers.parameters().get("sd[mu]").estimate()).isCloseTo(Math.sqrt(ofLots), within(1e-4));
        assertThat(answers.spreads()).extracting(Answers.Spread::by).containsExactly("lot", "wafer");

        double total = Math.sqrt(squares[0] + ofWafers + ofLots);
        double z = 1.2815515655446004;
        Estimate life = answers.quantiles().get(0).value();
        assertThat(Math.log(life.estimate())).isCloseTo(grandMean() - z * total, within(1e-4));
        // The total variance is a sum of the independent mean squares, each a χ² over its degrees of freedom.
        double[] weights = {1 - 1.0 / UNITS, 1.0 / UNITS - 1.0 / (WAFERS * UNITS), 1.0 / (WAFERS * UNITS)};
        double[] degrees = {LOTS * WAFERS * (UNITS - 1), LOTS * (WAFERS - 1), LOTS};
        double ofVariance = IntStream.range(0, 3)
                .mapToDouble(i -> 2 * Math.pow(weights[i] * squares[i], 2) / degrees[i])
                .sum();
        double se = Math.sqrt(squares[2] / (LOTS * WAFERS * UNITS) + z * z * ofVariance / (4 * total * total));
        assertThat(Math.log(life.upper() / life.estimate())).isCloseTo(Fits.Z * se, within(1e-3));

        double shrinking = 1 - squares[1] / squares[2];
        assertThat(answers.groups()).hasSize(LOTS);
        assertThat(answers.groups().get(0).effect()).isCloseTo(shrinking * (mean(logs[0]) - grandMean()), within(1e-4));
    }

    @Test
    void anInnerLevelWithoutSpreadIsNoLevel() {
        assertThat(Fits.fit(NESTED.withFixed("sd[mu|wafer]", 0), lives).logLikelihood())
                .isCloseTo(
                        Fits.fit(Fits.LOGNORMAL.withRandom(new RandomEffects("lot", List.of())), lives)
                                .logLikelihood(),
                        within(1e-6));
    }

    @Test
    void oneWaferInEachLotCannotShowHowWafersDiffer() {
        Lifetimes single = new Lifetimes();
        IntStream.range(0, LOTS)
                .forEach(lot ->
                        single.in(List.of("L" + lot, "W")).failed(1 + lot).failed(2.5 + lot));
        assertThat(Fits.undetermined(() -> Fits.fit(NESTED, single)).cause())
                .contains("8 groups by wafer", "within those by lot");
    }

    @Test
    void theGradientOfTwoEffectsAtTwoLevelsIsThatOfDifferences() {
        NestedEffects effects = new NestedEffects(
                List.of(Parameter.of("a", Link.LOG), Parameter.of("b", Link.LOG)), new int[] {0, 1}, List.of("unit"));
        double[] values = {0, 0, -1, -0.5, 0.7, -0.2, -1.3, -0.4};
        double[] inSummed = {2, 3, 0.3, -1.1, 0.8};
        double[] chained = effects.chain(inSummed, values);
        assertThat(chained).startsWith(2, 3);
        for (int i = 2; i < values.length; i++) {
            double[] axis = Linear.axis(values.length, i);
            double[] change = Linear.plus(
                    effects.summed(Linear.plus(values, 1e-6, axis)),
                    -1,
                    effects.summed(Linear.plus(values, -1e-6, axis)));
            assertThat(chained[i])
                    .isCloseTo(Linear.dot(change, Arrays.copyOfRange(inSummed, 2, 5)) / 2e-6, within(1e-7));
        }
        assertThat(Math.tanh(effects.summed(values)[2]))
                .isCloseTo(
                        (Math.tanh(0.7) * Math.exp(-1.5) + Math.tanh(-0.4) * Math.exp(-1.5))
                                / Math.sqrt((Math.exp(-2) + Math.exp(-0.4)) * (Math.exp(-1) + Math.exp(-2.6))),
                        within(1e-12));
    }
}
