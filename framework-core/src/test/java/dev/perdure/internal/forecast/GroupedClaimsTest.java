package dev.perdure.internal.forecast;

import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;

/** Forecasts with random effects against integrals over the effects. The tolerances of bounds allow for the noise of the draws. */
class GroupedClaimsTest {
    private static final double SD = 0.6;
    private static final Model BY_LOT = EXPONENTIAL.withRandom(new RandomEffects("lot", List.of()));
    private static final Model KNOWN = BY_LOT.withFixed("mean", 100).withFixed("sd[mean]", SD);
    private static final Outlook TEN = Outlook.of(1).withLength(10);
    private static final Outlook REFITTED =
            TEN.withBounds(Bounds.of(Bounds.Method.BOOTSTRAP).withResamples(200));

    private static Estimate total(Fit fit, Outlook outlook) {
        return PERDURE.forecast(fit, outlook)
                .periods()
                .get(outlook.periods() - 1)
                .claims()
                .cumulative();
    }

    /** So many failures at 1, and survivors at 1. */
    private static Lifetimes lot(Lifetimes lives, int failed, int survived) {
        return lives.count(failed).failed(1).count(survived).survived(1);
    }

    private static double rate(double effect) {
        return Math.exp(-effect) / 100;
    }

    private static double likelihood(double effect, int failed, int survived) {
        return Math.pow(rate(effect), failed) * Math.exp(-(failed + survived) * rate(effect));
    }

    private static double chance(double effect) {
        return -Math.expm1(-10 * rate(effect));
    }

    private static double atMost(int count, int units, double chance) {
        return RegularizedBeta.complement(chance, count + 1, units - count);
    }

    private static double mean(double sd, DoubleUnaryOperator weight, DoubleUnaryOperator ofEffect) {
        return normalMean(0.05, z -> weight.applyAsDouble(sd * z) * ofEffect.applyAsDouble(sd * z))
                / normalMean(0.05, z -> weight.applyAsDouble(sd * z));
    }

    private static void assertTails(Estimate claims, IntToDoubleFunction cdf) {
        assertThat(cdf.applyAsDouble((int) claims.lower())).isCloseTo(0.025, within(0.008));
        assertThat(cdf.applyAsDouble((int) claims.upper())).isCloseTo(0.975, within(0.008));
    }

    /** That so many units share an effect, of which a weight is all that is known. */
    private static void assertMixture(Estimate claims, int units, double sd, DoubleUnaryOperator weight) {
        assertThat(claims.estimate())
                .isCloseTo(units * mean(sd, weight, GroupedClaimsTest::chance), withinPercentage(0.01));
        assertTails(claims, count -> mean(sd, weight, effect -> atMost(count, units, chance(effect))));
    }

    @Test
    void aKnownLotFailsTogetherAsItsOwnDataSuggests() {
        Fit fit = fit(KNOWN, lot(new Lifetimes().in("a"), 5, 2000));
        assertMixture(total(fit, TEN), 2000, SD, effect -> likelihood(effect, 5, 2000));
    }

    @Test
    void aShipmentIsOneNewLot() {
        Fit fit = fit(KNOWN, new Lifetimes().in("a").count(3).failed(1));
        assertMixture(total(fit, TEN.withShipments(Condition.NONE, 3000)), 3000, SD, effect -> 1);
    }

    @Test
    void eachShippedSystemHasAnEffectOfItsOwn() {
        Lifetimes log = new Lifetimes()
                .ofSystem("a")
                .failed(3)
                .failed(5)
                .retired(9)
                .ofSystem("b")
                .retired(9);
        Fit fit = PERDURE.fit(KNOWN, log.buildRepairs());
        Estimate repairs = total(fit, Outlook.of(1).withLength(500).withShipments(Condition.NONE, 10_000));
        double each = 5 * Math.exp(SD * SD / 2);
        double reach = 1.96 * Math.sqrt(10_000 * (each + each * each * Math.expm1(SD * SD)));
        assertThat(ordered(repairs))
                .containsExactly(
                        new double[] {10_000 * each - reach, 10_000 * each, 10_000 * each + reach},
                        within(0.05 * reach));
    }

    @Test
    void aWaferLearnsFromTheOthersOfItsLot() {
        Model nested = EXPONENTIAL
                .withRandom(new RandomEffects("lot", List.of(), List.of("wafer")))
                .withFixed("mean", 100)
                .withFixed("sd[mean]", SD)
                .withFixed("sd[mean|wafer]", 0.3);
        Lifetimes lives = lot(new Lifetimes().in(List.of("a", "1")), 2, 1000)
                .in(List.of("a", "2"))
                .count(2)
                .failed(1);
        // Given one wafer's whole effect, the other's is normal.
        double variance = SD * SD + 0.09;
        double slope = SD * SD / variance;
        double rest = Math.sqrt(variance * (1 - slope * slope));
        assertMixture(
                total(fit(nested, lives), TEN),
                1000,
                Math.sqrt(variance),
                effect -> likelihood(effect, 2, 1000)
                        * normalMean(0.5, z -> likelihood(slope * effect + rest * z, 2, 0)));
        Fit spent = fit(nested, new Lifetimes().in(List.of("a", "2")).count(2).failed(1));
        assertMixture(total(spent, TEN.withShipments(Condition.NONE, 3000)), 3000, Math.sqrt(variance), effect -> 1);
    }

    @Test
    void aNormalPriorOnTheLogarithmOfTheMeanAddsToTheSpread() {
        double half = 2.5758293035489 * 0.5;
        Model model = BY_LOT.withFixed("sd[mean]", SD)
                .withPriors(Priors.NONE.with("mean", 100 / Math.exp(half), 100 * Math.exp(half)));
        Estimate claims = total(fit(model, lot(new Lifetimes().in("a"), 5, 2000)), TEN);
        assertTails(
                claims,
                count -> mean(
                        Math.hypot(SD, 0.5),
                        effect -> likelihood(effect, 5, 2000),
                        effect -> atMost(count, 2000, chance(effect))));
    }

    @Test
    void waldBoundsAddTheDoubtOfTheFitToThatOfTheLot() {
        // The one lot alone sets the mean, so whatever the spread, its own rate is known as from 100 failures.
        Fit fit = fit(BY_LOT.withFixed("sd[mean]", 0.1), lot(new Lifetimes().in("a"), 100, 10_000_000));
        Estimate claims = total(fit, Outlook.of(1).withLength(1000));
        assertThat(Math.log(claims.upper() / claims.lower())).isCloseTo(2 * 1.96 / 10, withinPercentage(4));
    }

    @Test
    void eachCauseKeepsItsOwnEffectAndStress() {
        Model model = Model.of("competing-rates")
                .withStress(Stress.of("x", "linear").affecting(List.of("scale[A]")))
                .withRandom(new RandomEffects("lot", List.of("scale[A]")))
                .withFixed("scale[A]:intercept", Math.log(100))
                .withFixed("scale[A]:x", -1)
                .withFixed("scale[B]", 50)
                .withFixed("sd[scale[A]]", SD);
        Lifetimes lives = new Lifetimes()
                .in("a")
                .at("x", 1)
                .cause("A")
                .failed(1)
                .cause("B")
                .failed(1)
                .count(98)
                .survived(1);
        Forecast.Period period =
                PERDURE.forecast(fit(model, lives), TEN).periods().get(0);
        DoubleUnaryOperator byA = effect -> {
            double own = rate(effect - 1);
            return -98 * own / (own + 0.02) * Math.expm1(-10 * (own + 0.02));
        };
        assertThat(Objects.requireNonNull(period.causes().get("A")).cumulative().estimate())
                .isCloseTo(mean(SD, effect -> likelihood(effect - 1, 1, 99), byA), withinPercentage(0.01));
    }

    @Test
    void survivorsGoOnAlongTheirProfile() {
        Model model = BY_LOT.withStress("x", "linear")
                .withFixed("mean:intercept", Math.log(100))
                .withFixed("mean:x", -Math.log(3))
                .withFixed("sd[mean]", SD);
        // After the first unit of time, 4 more at this rate and 2 at three times it are as 10.
        Profile step = Profile.named("step", List.of("x")).hold(5, 0).hold(5, 1).build();
        Fit fit = fit(model, lot(new Lifetimes().in("a").under(step), 5, 2000));
        assertMixture(total(fit, Outlook.of(1).withLength(6)), 2000, SD, effect -> likelihood(effect, 5, 2000));
    }

    private static Lifetimes sixLots() {
        Lifetimes lives = new Lifetimes();
        for (int failed : new int[] {1, 3, 4, 8, 14, 25}) {
            lot(lives.in("lot " + failed), failed, 300);
        }
        return lives;
    }

    @Test
    void noSpreadIsNoRandomEffect() {
        assertThat(ordered(total(fit(BY_LOT.withFixed("sd[mean]", 0), sixLots()), TEN)))
                .containsExactly(ordered(total(fit(EXPONENTIAL, sixLots()), TEN)), within(1e-6));
    }

    @Test
    void refitsKeepEachLotsOwnDoubt() {
        // Weights on the only lot leave every refit at the estimate.
        Fit fit = fit(BY_LOT.withFixed("sd[mean]", SD), lot(new Lifetimes().in("a"), 5, 2000));
        double typical = coefficients(fit)[0] - Math.log(100);
        assertTails(
                total(fit, REFITTED),
                count -> mean(
                        SD,
                        effect -> likelihood(typical + effect, 5, 2000),
                        effect -> atMost(count, 2000, chance(typical + effect))));
    }

    @Test
    void threadsChangeNothing() {
        Fit single = fit(BY_LOT, sixLots());
        Fit parallel = PERDURE.withThreads(3).fit(BY_LOT, sixLots().build());
        assertThat(total(parallel, TEN)).isEqualTo(total(single, TEN));
        assertThat(total(parallel, REFITTED)).isEqualTo(total(single, REFITTED));
    }
}
