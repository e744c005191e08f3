package dev.perdure.internal.random;

import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.gradient;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.BruteForce.normalMean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Special;
import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Normal values in pairs, and the pairs in two families, each with an effect on the mean. The coefficients are that mean, and the
 * logarithms of the standard deviations of a value, a pair and a family.
 */
class MarginalLikelihoodTest {
    private static final double[] VALUES = {1.2, 2.1, 3.9, 3.1, -2.4, -1.1, 0.3, -0.6};
    private static final NormalEffects ONE_EFFECT =
            new NormalEffects(List.of(Parameter.of("mean", Link.IDENTITY)), new int[] {0});

    /** Any likelihood will do inside, and this one has no rows. */
    private record Values(UnaryOperator<Jet> ofZ) implements BlockSum {
        @Override
        public Block blocks(boolean slopes) {
            return (block, weight, at, sum) -> {
                Jet logSd = Jet.variable(at[1], 1, 2);
                Jet one = ofZ.apply(
                                Jet.variable(at[0], 0, 2).minus(VALUES[block]).dividedBy(logSd.exp()))
                        .minus(logSd)
                        .times(weight);
                sum.value += one.value();
                for (int c = 0; slopes && c < 2; c++) {
                    sum.gradient[c] += one.first(c);
                    for (int d = 0; d <= c; d++) {
                        sum.curvature[c][d] -= one.second(c, d);
                    }
                }
            };
        }

        @Override
        public double count(int block) {
            return 1;
        }

        @Override
        public double factor(int block) {
            return 1;
        }

        @Override
        public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
            Quadratic sum = BlockSum.zero(centred.length);
            IntStream.range(0, VALUES.length).forEach(block -> blocks(slopes).add(block, 1, centred, sum));
            return BlockSum.mirrored(sum);
        }
    }

    private static MarginalLikelihood inPairs(BlockSum inner, int blocks, int spread) {
        int[][] members = IntStream.range(0, blocks / 2)
                .mapToObj(pair -> new int[] {2 * pair, 2 * pair + 1})
                .toArray(int[][]::new);
        return new MarginalLikelihood(
                inner, new MarginalLikelihood.Level(ONE_EFFECT, new int[] {0}, spread, members), 5);
    }

    private static MarginalLikelihood nested() {
        return inPairs(inPairs(new Values(Special::logNormalDensity), 8, 2), 4, 3);
    }

    private static double jointlyNormal(double[] at) {
        return logNormal(
                Arrays.stream(VALUES).map(value -> value - at[0]).toArray(),
                (i, j) -> IntStream.range(0, 3)
                        .filter(level -> i >> level == j >> level)
                        .mapToDouble(level -> Math.exp(2 * at[1 + level]))
                        .sum());
    }

    @ParameterizedTest
    @CsvSource({"0.2,0.7", "-Infinity,0.7", "0.2,-Infinity", "-Infinity,-Infinity"})
    void effectsInsideEffectsGiveTheJointNormalWithItsDerivatives(double ofPairs, double ofFamilies) {
        double[] at = {0.5, -0.3, ofPairs, ofFamilies};
        Quadratic found = nested().evaluate(at, Workers.ONE, true);
        assertThat(found.value).isCloseTo(jointlyNormal(at), within(1e-10));
        assertThat(found.gradient).containsExactly(gradient(MarginalLikelihoodTest::jointlyNormal, at), within(1e-7));
        assertThat(flat(found.curvature))
                .containsExactly(flat(curvature(MarginalLikelihoodTest::jointlyNormal, at)), within(1e-5));
        assertThat(nested().evaluate(at, Workers.ONE, false).value).isCloseTo(found.value, within(1e-12));
    }

    @Test
    void moreNodesCloseInOnAnIntegralThatIsNotNormal() {
        MarginalLikelihood skewed = inPairs(new Values(z -> z.minus(z.exp())), 8, 2);
        DoubleUnaryOperator density = z -> Math.exp(z - Math.exp(z));
        double exact = IntStream.range(0, 4)
                .mapToDouble(pair -> Math.log(normalMean(
                        0.02,
                        z -> density.applyAsDouble(2 * z - VALUES[2 * pair])
                                * density.applyAsDouble(2 * z - VALUES[2 * pair + 1]))))
                .sum();
        IntToDoubleFunction error = nodes ->
                Math.abs(skewed.withNodes(nodes).evaluate(new double[] {0, 0, Math.log(2)}, Workers.ONE, false).value
                        - exact);
        assertThat(error.applyAsDouble(5)).isBetween(1e-4, 0.05);
        assertThat(error.applyAsDouble(72)).isLessThan(1e-8);
    }

    @Test
    void nodesAtWhichTheModelOverflowsCountForNothing() {
        UnaryOperator<Jet> overflowing =
                z -> Math.abs(z.value()) > 7 ? z.times(Double.NaN) : Special.logNormalDensity(z);
        double[] at = {0.5, 0, 1, Double.NEGATIVE_INFINITY};
        Quadratic found = inPairs(new Values(overflowing), 8, 2).withNodes(72).evaluate(at, Workers.ONE, true);
        assertThat(found.value).isCloseTo(jointlyNormal(at), within(1e-9));
        assertThat(found.gradient).containsExactly(gradient(MarginalLikelihoodTest::jointlyNormal, at), within(1e-7));
        assertThat(found.isFinite()).isTrue();
    }

    @Test
    void aGroupThatIsImpossibleUnderEveryEffectIsImpossible() {
        assertThat(inPairs(new Values(z -> Jet.constant(Double.NEGATIVE_INFINITY)), 8, 2)
                        .evaluate(new double[3], Workers.ONE, false)
                        .value)
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }
}
