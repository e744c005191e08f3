package dev.perdure.internal.diagnostic;

import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.TimeCensored;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Readings;
import dev.perdure.fit.Fit;
import dev.perdure.fit.RatioTest;
import dev.perdure.study.Model;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Likelihood-ratio tests and warnings of misfit, on normal data where the ratios are those of sums of squares. */
class ModelChecksTest {
    private static final Model LINEAR = LOGNORMAL.withStress("x", "linear");

    /** At x = 0, 1 and so on, six lives whose logarithms are that far to each side of that centre. */
    private static Lifetimes levels(double[] centres, double... spreads) {
        Lifetimes lives = new Lifetimes();
        for (int x = 0; x < centres.length; x++) {
            lives.at("x", x)
                    .count(3)
                    .failed(Math.exp(centres[x] - spreads[x]))
                    .count(3)
                    .failed(Math.exp(centres[x] + spreads[x]));
        }
        return lives;
    }

    private static RatioTest check(Fit fit, String name) {
        return fit.checks().stream()
                .filter(test -> test.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> doubts(Fit fit) {
        return codes(fit.doubts(fit.checks()));
    }

    @Test
    void aBentRelationIsTestedAgainstALifeForEachLevel() {
        // The line misses the centres by 1, −2 and 1, which adds 2 to the variance of 1.
        Fit fit = fit(LINEAR, levels(new double[] {10, 5, 6}, 1, 1, 1));
        RatioTest test = check(fit, "stress-relation");
        assertThat(test.statistic()).isCloseTo(18 * Math.log(3), within(1e-7));
        assertThat(test.df()).isEqualTo(1);
        assertThat(test.pValue()).isCloseTo(2 * phi(-Math.sqrt(18 * Math.log(3))), within(1e-10));
        assertThat(doubts(fit)).contains("stress-relation").doesNotContain("common-shape");
    }

    @Test
    void spreadsThatDifferAreTestedAsBartlettDoes() {
        Fit fit = fit(LINEAR, levels(new double[] {9, 7, 5}, 0.2, 1, 2));
        RatioTest test = check(fit, "common-shape");
        double statistic = 18 * Math.log(5.04 / 3) - 6 * Math.log(0.04 * 4);
        assertThat(test.statistic()).isCloseTo(statistic, within(1e-7));
        assertThat(test.pValue()).isCloseTo(Math.exp(-statistic / 2), within(1e-10));
        assertThat(doubts(fit)).contains("common-shape").doesNotContain("stress-relation");
    }

    @Test
    void twoLevelsCannotTestARelationAndAStressThatHelpsIsDoubted() {
        Fit fit = fit(LINEAR, levels(new double[] {5, 7}, 1, 1));
        assertThat(fit.checks()).extracting(RatioTest::name).containsExactly("common-shape");
        assertThat(doubts(fit)).containsExactly("stress-lengthens-life");
    }

    @Test
    void aLimitIsTestedWithHalfOfTheChiSquareTail() {
        TimeCensored sample = new TimeCensored(60, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99);
        Fit fit = fit(Model.of("limited"), sample.lifetimes());
        double statistic = 2 * (fit.logLikelihood() + 6 * Math.log(sample.exposure() / 6) + 6);
        assertThat(check(fit, "limit:fraction").statistic()).isCloseTo(statistic, within(1e-8));
        assertThat(check(fit, "limit:fraction").pValue()).isCloseTo(phi(-Math.sqrt(statistic)), within(1e-9));
        assertThat(check(fit(Model.of("limited"), failures(3, 5, 9)), "limit:fraction")
                        .pValue())
                .isEqualTo(1);
    }

    @Test
    void aMixtureIsTestedAgainstTheLawThatItContains() {
        // One law has a variance of 9.01, and the two parts one of 0.01 at the cost of ln 2 for each unit.
        Fit fit = fit(
                Model.of("mixture"),
                failures(DoubleStream.of(0.9, 1.1, 6.9, 7.1).map(Math::exp).toArray()));
        RatioTest test = check(fit, "contains:log-normal");
        assertThat(test.statistic()).isCloseTo(4 * Math.log(901) - 8 * Math.log(2), within(1e-6));
        assertThat(test.df()).isEqualTo(2);
    }

    @Test
    void aFitThatMissesItsOwnDataIsDoubted() {
        double[] wearOut = IntStream.range(0, 60).mapToDouble(i -> 100 + i).toArray();
        double[] atRandom = IntStream.range(0, 60)
                .mapToDouble(i -> -Math.log((i + 0.5) / 60))
                .toArray();
        assertThat(doubts(fit(EXPONENTIAL, failures(wearOut)))).containsExactly("share-outside-bounds");
        assertThat(doubts(fit(EXPONENTIAL, failures(atRandom)))).isEmpty();
    }

    private static Fit wearingAt(double... paces) {
        Readings readings = new Readings();
        for (int k = 0; k < 8 * paces.length; k++) {
            readings.add("U" + k / 8, k % 8 + 1, paces[k / 8] * (k % 8 + 1) + (k % 2 == 0 ? 0.3 : 0));
        }
        return fit(Model.of("wiener").withThreshold(100), readings);
    }

    @Test
    void unitsThatWearAtPacesOfTheirOwnAreDoubted() {
        assertThat(doubts(wearingAt(1, 1.5, 2, 3))).contains("units-differ");
        assertThat(doubts(wearingAt(1.9, 2, 2.05, 2.1))).isEmpty();
    }
}
