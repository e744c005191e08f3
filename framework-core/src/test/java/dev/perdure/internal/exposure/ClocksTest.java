package dev.perdure.internal.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.BruteForce;
import dev.perdure.Fits;
import dev.perdure.SmallModels;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.quantity.CauseProbability;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** A power of time, and causes with rates of their own, against exposure that is added up by hand. */
class ClocksTest {
    private static final Profile STEPS =
            Profile.named("steps", List.of("x")).hold(2, 0).hold(3, 1).build();

    private static Regression regression(Model model, String... causes) {
        return Assembly.regression(
                Fits.PERDURE.catalog(), model.withStress("x", "linear"), List.of(causes), name -> List.of());
    }

    private static Law law(Regression regression, double... coefficients) {
        return regression.place(Condition.NONE.under(STEPS), "use").law(coefficients);
    }

    /** Up to a time in the second step, at these two rates. */
    private static double exposure(double time, double first, double second) {
        return 2 * first + (time - 2) * second;
    }

    private static void checkDerivatives(Law law, BiConsumer<Point, Derivatives> term) {
        Derivatives here = new Derivatives(law.size());
        Derivatives above = new Derivatives(law.size());
        Derivatives below = new Derivatives(law.size());
        term.accept(law.variables(), here);
        for (int i = 0; i < law.size(); i++) {
            term.accept(law.shifted(i, 1e-5).variables(), above);
            term.accept(law.shifted(i, -1e-5).variables(), below);
            assertThat(here.first(i)).isCloseTo((above.value() - below.value()) / 2e-5, within(1e-6));
            for (int j = 0; j < law.size(); j++) {
                assertThat(here.second(i, j)).isCloseTo((above.first(j) - below.first(j)) / 2e-5, within(1e-5));
            }
        }
    }

    /** S = exp(−rate × t^shape). */
    private static final class RateTimesPower implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("shape", Link.LOG));
        }

        private static Jet logHazard(double time, Point at) {
            return at.linkedJet(0).plus(at.jet(1).times(Math.log(time)));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(logHazard(time, at).exp().negate());
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            out.set(logHazard(time, at)
                    .minus(logHazard(time, at).exp())
                    .plus(at.linkedJet(1))
                    .minus(Math.log(time)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {-Math.log(guess.life()), 0};
        }
    }

    @Test
    void aRateOnAPowerOfTimeAgesAUnitByItsRoot() {
        Law law = law(regression(SmallModels.own(new RateTimesPower())), -2, 1.2, Math.log(1.7));
        double second = Math.exp(-0.8 / 1.7);
        double worn = exposure(4, Math.exp(-2 / 1.7), second);
        assertThat(law.logSurvival(4)).isCloseTo(-Math.pow(worn, 1.7), within(1e-12));
        assertThat(law.logDensity(4))
                .isCloseTo(Math.log(1.7 * Math.pow(worn, 0.7) * second) - Math.pow(worn, 1.7), within(1e-12));
        checkDerivatives(law, (at, out) -> law.model().logSurvival(4, at, out));
        checkDerivatives(law, (at, out) -> law.model().logDensity(4, at, out));
    }

    @Test
    void aLaterSpanOnAPowerClockGainsTheDifferenceOfTwoPowers() {
        Law law = law(regression(SmallModels.own(new RateTimesPower())), -2, 1.2, Math.log(0.6));
        Exposure exposure = ModelForm.exposure(law.model());
        double first = Math.exp(-2 / 0.6);
        double gained = Math.pow(exposure(4, first, Math.exp(-0.8 / 0.6)), 0.6) - Math.pow(first, 0.6);
        assertThat(exposure.over(1, 4, law.point()).value(0) * (Math.pow(4, 0.6) - 1))
                .isCloseTo(gained, within(1e-12));
        checkDerivatives(
                law,
                (at, out) -> exposure.evaluate(
                        1, 4, at, (point, into) -> into.set(point.jet(0).times(point.jet(1))), out));
    }

    @Test
    void eachCauseAgesAtItsOwnRate() {
        Regression regression = regression(Model.of("competing-rates"), "A", "B");
        double[] coefficients = {-1, 1.5, -0.5, -0.7};
        Law law = law(regression, coefficients);
        DoubleBinaryOperator rate = (cause, x) -> Math.exp(regression
                .place(new double[] {x, 0})
                .law(Causes.alone(regression.model(), (int) cause), coefficients)
                .logDensity(1e-12));
        double ofA = exposure(4, rate.applyAsDouble(0, 0), rate.applyAsDouble(0, 1));
        double ofB = exposure(4, rate.applyAsDouble(1, 0), rate.applyAsDouble(1, 1));
        assertThat(law.logSurvival(4)).isCloseTo(-ofA - ofB, within(1e-9));
        assertThat(law.logDensity(4))
                .isCloseTo(Math.log(rate.applyAsDouble(0, 1) + rate.applyAsDouble(1, 1)) - ofA - ofB, within(1e-9));
        assertThat(Causes.share(law, 0, 1))
                .isCloseTo(
                        rate.applyAsDouble(0, 0) / (rate.applyAsDouble(0, 0) + rate.applyAsDouble(1, 0)), within(1e-9));
        Law alone = regression
                .place(Condition.NONE.under(STEPS), "use")
                .law(Causes.alone(regression.model(), 1), coefficients);
        assertThat(alone.logDensity(4)).isCloseTo(Math.log(rate.applyAsDouble(1, 1)) - ofB, within(1e-9));
        checkDerivatives(law, (at, out) -> law.model().logDensity(4, at, out));
    }

    /** Independent causes, each with S = exp(−rate × t^shape), that start alike. */
    private record RatesTimesPowers(List<Integer> acting) implements CompetingModel {
        @Override
        public CompetingModel withCauses(List<String> causes) {
            return this;
        }

        @Override
        public LifeModel alone(int cause) {
            return new RatesTimesPowers(List.of(cause));
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.of("rate[A]", Link.LOG, Parameter.Acceleration.LOG_RATE),
                    Parameter.of("rate[B]", Link.LOG, Parameter.Acceleration.LOG_RATE),
                    Parameter.of("shape[A]", Link.LOG),
                    Parameter.of("shape[B]", Link.LOG));
        }

        private static Jet logHazard(int cause, double time, Point at) {
            return at.linkedJet(cause).plus(at.jet(2 + cause).times(Math.log(time)));
        }

        private Jet logSurvival(double time, Point at) {
            return acting.stream()
                    .map(cause -> logHazard(cause, time, at).exp().negate())
                    .reduce(Jet::plus)
                    .orElseThrow();
        }

        private Jet logCauseDensity(int cause, double time, Point at) {
            return logSurvival(time, at)
                    .plus(logHazard(cause, time, at))
                    .plus(at.linkedJet(2 + cause))
                    .minus(Math.log(time));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(logSurvival(time, at));
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            out.set(logCauseDensity(cause, time, at));
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            out.set(acting.stream()
                    .map(cause -> logCauseDensity(cause, time, at))
                    .reduce(Jet::logAddExp)
                    .orElseThrow());
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {-Math.log(guess.life()), -Math.log(guess.life()), 0, 0};
        }
    }

    @Test
    void eachCauseAgesByTheRootOfItsOwnShape() {
        Regression regression = regression(SmallModels.own(new RatesTimesPowers(List.of(0, 1))), "A", "B");
        Law law = law(regression, -2, 1.2, -5, 2, Math.log(1.5), Math.log(3));
        double ofA = exposure(4, Math.exp(-2 / 1.5), Math.exp(-0.8 / 1.5));
        double ofB = exposure(4, Math.exp(-5 / 3.0), Math.exp(-1));
        double logSurvival = -Math.pow(ofA, 1.5) - Math.pow(ofB, 3);
        assertThat(law.logSurvival(4)).isCloseTo(logSurvival, within(1e-12));
        assertThat(law.logDensity(4))
                .isCloseTo(
                        logSurvival
                                + Math.log(1.5 * Math.sqrt(ofA) * Math.exp(-0.8 / 1.5) + 3 * ofB * ofB * Math.exp(-1)),
                        within(1e-12));
    }

    @Test
    void underACycleTheSlopesOfAFactorAndOfAShareTakeInEachPower() {
        Regression regression = regression(SmallModels.own(new RatesTimesPowers(List.of(0, 1))), "A", "B");
        double[] at = {-2, 2.2, -5, 5, Math.log(1.5), Math.log(3)};
        LinearPredictor cycle = regression.place(
                Condition.NONE.under(Profile.named("day", List.of("x"))
                        .hold(0.0003, 0)
                        .hold(0.0001, 1)
                        .repeating()),
                "use");
        Quantity factor = LifeQuantities.ratio(regression.model(), cycle, regression.place(new double[] {1, 0}));
        Quantity share = CauseProbability.of(regression, cycle, 0, 0);
        assertThat(factor.gradient(at)).containsExactly(BruteForce.gradient(factor::value, at), within(1e-5));
        assertThat(share.gradient(at)).containsExactly(BruteForce.gradient(share::value, at), within(1e-3));
    }

    @Test
    void overManyCyclesEachCauseHasTheShareOfItsMeanRate() {
        Regression regression = regression(Model.of("competing-rates"), "A", "B");
        double[] coefficients = {0, 1.5, 0.5, -0.7};
        Profile day =
                Profile.named("day", List.of("x")).hold(0.001, 0).hold(0.003, 1).repeating();
        double[] mean = new double[2];
        Arrays.setAll(
                mean,
                cause -> DoubleStream.of(0, 1, 1, 1)
                        .map(x -> Math.exp(regression
                                .place(new double[] {x, 0})
                                .law(Causes.alone(regression.model(), cause), coefficients)
                                .logDensity(1e-12)))
                        .sum());
        Quantity share = CauseProbability.of(regression, regression.place(Condition.NONE.under(day), "use"), 0, 0);
        assertThat(share.natural(share.value(coefficients)))
                .isCloseTo(mean[0] / (mean[0] + mean[1]), withinPercentage(0.5));
    }

    @Test
    void aProcessWhoseScatterIgnoresStressHasNoLifeUnderAProfileButHasItsIncrements() {
        Regression regression = regression(Model.of("wiener").withThreshold(5));
        LinearPredictor place = regression.place(Condition.NONE.under(STEPS), "use");
        double[] coefficients = {0, 1, 0};
        assertThat(regression.conditions().pace().clock.scope()).isEqualTo(AgeingRate.Scope.INCREMENTS);
        assertThat(Fits.badInput(() -> place.law(coefficients).cdf(4)).cause()).contains("not its scatter", "profile");
        assertThat(place.from(2.5).law(coefficients).cdf(1))
                .isCloseTo(
                        regression.place(new double[] {1, 0}).law(coefficients).cdf(1), within(1e-12));
    }

    @Test
    void waldBoundsOnALifeAreWhereThoseOnTheShareCrossIt() {
        Lifetimes lives = new Lifetimes();
        lives.at("x", 0.0)
                .failed(5)
                .failed(9)
                .failed(14)
                .survived(15)
                .at("x", 1.0)
                .failed(1)
                .failed(1.5)
                .failed(2.4)
                .failed(3);
        Fit fit = Fits.fit(Fits.WEIBULL.withStress("x", "linear"), lives);
        Questions under = Questions.at(Condition.NONE.under(STEPS));
        Estimate life = fit.predict(under.withQuantiles(0.1)).quantiles().get(0).value();
        List<Answers.Probability> shares =
                fit.predict(under.withTimes(life.lower(), life.upper())).failProbabilities();
        assertThat(shares.get(0).value().upper()).isCloseTo(0.1, within(1e-6));
        assertThat(shares.get(1).value().lower()).isCloseTo(0.1, within(1e-6));
    }
}
