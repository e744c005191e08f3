package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.SmallModels;
import dev.perdure.TimeCensored;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Where calibration gives way to another rule, and what it says then. */
class CalibrationRulesTest {
    private static final Questions CALIBRATED =
            PLAIN.withBounds(Bounds.of(Bounds.Method.CALIBRATED).withResamples(100));
    private static final Questions LIKELIHOOD = boundedBy(Bounds.Method.LIKELIHOOD);
    private static final Model CONSTANT_RATE = WEIBULL.withFixed("shape", 1);

    private static Estimate median(Fit fit, Questions questions) {
        return fit.headline(questions.withQuantiles(0.5)).orElseThrow();
    }

    /** The root of twice the drop at a median, for a constant rate. */
    private static double root(double failures, double exposure, double median) {
        double expected = exposure * Math.log(2) / median;
        return Math.sqrt(2 * (failures * Math.log(failures / expected) + expected - failures));
    }

    @Test
    void withOverTwoThousandFailuresTheBoundsAreThePlainOnes() {
        Fit fit = fit(CONSTANT_RATE, new Lifetimes().count(2001).failed(5));
        assertThat(fit.predict(CALIBRATED).parameters())
                .isEqualTo(fit.predict(LIKELIHOOD).parameters());
        assertThat(warningsOf(fit)).isEmpty();
    }

    private static List<String> warningsOf(Fit fit) {
        return codes(fit.predict(CALIBRATED).warnings());
    }

    @Test
    void twoFailuresByTheClockDropAsFarAsStudentsT() {
        Estimate median = median(fit(CONSTANT_RATE, failures(3, 7).count(9).survived(10)), CALIBRATED);
        assertThat(root(2, 100, median.lower())).isCloseTo(4.302653, within(1e-4));
        assertThat(root(2, 100, median.upper())).isCloseTo(4.302653, within(1e-4));
    }

    @Test
    void threeFailuresOrATestThatStoppedAtOneNeedNoSuchCare() {
        assertThat(root(
                        3,
                        100,
                        median(fit(CONSTANT_RATE, failures(2, 3, 5).count(9).survived(10)), CALIBRATED)
                                .lower()))
                .isBetween(1.0, 3.0);
        assertThat(root(
                        2,
                        100,
                        median(fit(CONSTANT_RATE, failures(1, 9).count(10).survived(9)), CALIBRATED)
                                .lower()))
                .isBetween(1.0, 3.0);
    }

    @Test
    void aRareCauseNeverMakesBoundsNarrowerThanThePlainOnes() {
        Fit fit = fit(
                Model.of("competing-rates"),
                new Lifetimes().cause("a").count(5).failed(1).cause("b").failed(2));
        Questions fewer = PLAIN.withTimes(1).withBounds(CALIBRATED.bounds());
        Estimate calibrated = fit.headline(fewer).orElseThrow();
        Estimate plain = fit.headline(LIKELIHOOD.withTimes(1)).orElseThrow();
        assertThat(calibrated.lower()).isLessThanOrEqualTo(plain.lower());
        assertThat(calibrated.upper()).isGreaterThanOrEqualTo(plain.upper());
        assertThat(calibrated).isNotEqualTo(plain);
    }

    @Test
    void drawsWithoutALikelihoodRatioAreCountedAndTooManyRefused() {
        IntFunction<Fit> losing = percent -> fit(SmallModels.own(new Fragile(percent / 100.0)), failures(1));
        assertThat(warningsOf(losing.apply(8))).isEmpty();
        assertThat(warningsOf(losing.apply(40))).containsExactly("resamples-lost");
        assertThat(undetermined(() -> warningsOf(losing.apply(75))).code()).isEqualTo("resamples-lost");
    }

    /** A lognormal law with a sigma of 1, whose density is lost in the tails that hold this share of the lives about 1. */
    private record Fragile(double share) implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("mu", Link.IDENTITY));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(Special.logNormalCdf(at.jet(0).minus(Math.log(time))));
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            boolean isLost = 2 * phi(-Math.abs(Math.log(time))) < share;
            out.set(
                    isLost
                            ? Jet.constant(Double.NEGATIVE_INFINITY)
                            : Special.logNormalDensity(at.jet(0).minus(Math.log(time)))
                                    .minus(Math.log(time)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {0};
        }

        @Override
        public OptionalDouble quantile(double p, Point at) {
            return OptionalDouble.of(Math.exp(at.value(0) + StandardDistribution.NORMAL.quantile(p)));
        }

        @Override
        public OptionalDouble mean(Point at) {
            return OptionalDouble.of(Math.exp(at.value(0) + 0.5));
        }
    }

    @Test
    void aLifeThatIsNeverReachedKeepsItsPlainBoundAndSaysSo() {
        Fit fit = fit(
                Model.of("limited").withFixed("mean", 5),
                new TimeCensored(60, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99).lifetimes());
        Answers answers = fit.predict(CALIBRATED.withQuantiles(0.7));
        assertThat(answers.quantiles().get(0).value().lower())
                .isEqualTo(fit.headline(LIKELIHOOD.withQuantiles(0.7))
                        .orElseThrow()
                        .lower());
        assertThat(codes(answers.warnings())).contains("not-calibrated");
    }

    @Test
    void aLifeUnderAProfileIsCalibratedLikeTheSameLifeAtConstantStress() {
        Fit fit = fit(
                CONSTANT_RATE.withStress("x", "linear").withFixed("scale:x", -1),
                new Lifetimes().at("x", 0).failed(10).failed(20).failed(60));
        Profile flat =
                Profile.named("flat", List.of("x")).hold(1e6, 0).hold(1, 1).build();
        Estimate steady = median(fit, Questions.at(Condition.of("x", 0)).withBounds(CALIBRATED.bounds()));
        assertThat(ordered(median(fit, Questions.at(Condition.NONE.under(flat)).withBounds(CALIBRATED.bounds()))))
                .containsExactly(ordered(steady), within(0.01));
    }
}
