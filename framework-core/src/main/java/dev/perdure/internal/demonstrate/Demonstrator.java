package dev.perdure.internal.demonstrate;

import dev.perdure.api.InputException;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.curve.Curve;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.demonstrate.Goal;
import dev.perdure.demonstrate.Trial;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sizes a demonstration. A product that just meets the goal fails the test with some chance, and must pass it no more
 * often than 1 − confidence. A product is known by its worth: its mean life or its reliability, as the goal is.
 */
public final class Demonstrator {
    /** The power that a test is usually asked to have. */
    private static final double POOR_CHANCE = 0.8;
    // Where nothing is expected, the chance of passing is for a product that is clearly better than the goal.
    private static final double TIMES_THE_MEAN_LIFE = 3;
    private static final double TIMES_FEWER_FAILURES = 5;

    /** Enough for a smooth curve. */
    private static final int POINTS = 60;

    private final Goal goal;
    private final Trial trial;
    private final Demonstration.Unknown unknown;
    private final @Nullable OneParameterFamily family;
    private final OperatingCharacteristic passing;
    private final boolean byMean;
    private final double wanted;
    /** The consumer's risk. */
    private final double risk;

    public Demonstrator(Catalog catalog, Goal goal, Trial trial) {
        this.goal = goal;
        this.trial = trial;
        this.unknown = TrialChecks.check(goal, trial);
        this.byMean = isAboutMean(goal, trial);
        this.wanted = byMean ? goal.meanLife() : goal.reliability();
        this.risk = 1 - goal.confidence();
        double typical = DoubleStream.of(goal.meanLife(), goal.time(), trial.duration())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(1);
        this.family = trial.model()
                .map(model -> new OneParameterFamily(catalog, model, trial, goal.age() + typical, goal.age()))
                .orElse(null);
        this.passing = trial.replace() ? OperatingCharacteristic.POISSON : OperatingCharacteristic.BINOMIAL;
        if (trial.replace() && (family == null || !family.hasConstantRate() || !family.hasConstantRateOnTest())) {
            Combinations.check(Feature.REPLACEMENT, Set.of(Feature.CHANGING_RATE));
        }
    }

    static boolean isAboutMean(Goal goal, Trial trial) {
        return trial.model().isPresent() && (!Double.isNaN(goal.meanLife()) || Double.isNaN(goal.time()));
    }

    public Demonstration size() {
        List<Demonstration.Sized> plans = (trial.failures().isEmpty()
                        ? Stream.of(0L)
                        : trial.failures().stream().distinct())
                .map(this::size)
                .toList();
        return new Demonstration(
                unknown,
                plans,
                byMean,
                family != null && family.hasConstantRate(),
                warnings(plans),
                pace(trial) * (family == null ? 1 : family.accelerationFactor()));
    }

    /** The time at the test's condition that each unit of its own time stands for. */
    static double pace(Trial trial) {
        return Double.isNaN(trial.factor()) ? 1 : trial.factor();
    }

    private double product(OneParameterFamily model, double worth) {
        return byMean ? model.withMeanLife(worth) : model.withReliability(worth, goal.time());
    }

    /** The mean failures on test of a unit of this worth. */
    private double failing(double worth, double duration) {
        return family == null || Double.isNaN(worth)
                ? 1 - worth
                : passing.failing(family.onTest(product(family, worth)), duration * pace(trial));
    }

    /** The worth of a product whose units have so many. */
    private double worth(double failing, double duration) {
        if (family == null) {
            return 1 - failing;
        }
        return worth(family.atUse(passing.product(family, failing, duration * pace(trial))));
    }

    private double worth(Law law) {
        return byMean ? law.mean() : Math.exp(law.logSurvival(goal.time()));
    }

    private Demonstration.Sized size(long failures) {
        long units = unknown == Demonstration.Unknown.UNITS
                ? passing.units(failures, failing(wanted, trial.duration()), risk)
                : trial.units();
        double duration = duration(failures, units);
        checkInReach(units, duration);
        checkAge(failures, units, duration);
        boolean isShown = unknown == Demonstration.Unknown.SHOWN;
        double shown = isShown ? worth(passing.failing(failures, units, risk), duration) : wanted;
        if (!byMean && !(shown > 0 && shown < 1)) {
            throw Notice.of(
                            "out-of-reach",
                            "At a time of " + Digits.exact(goal.time())
                                    + ", this test shows a reliability that rounds to " + Digits.exact(shown) + ".")
                    .about("demonstrate.time")
                    .mend("Check the units of time, or ask about another time.")
                    .badInput();
        }

        double inGoal = Double.isNaN(wanted) ? wanted : 1 - passing.chance(failures, units, failing(wanted, duration));
        double expected = expected(Double.isNaN(wanted) ? shown : wanted);
        double other = otherMeasure(shown);
        return new Demonstration.Sized(
                failures,
                units,
                duration,
                byMean ? other : shown,
                byMean ? shown : other,
                isShown ? goal.confidence() : inGoal,
                inGoal,
                expected,
                passing.chance(failures, units, failing(expected, duration)),
                unitsByDuration(failures, shown, duration),
                passingByTruth(failures, units, duration));
    }

    private double duration(long failures, long units) {
        if (family == null) {
            return Double.isNaN(goal.time()) ? trial.duration() : goal.time() / pace(trial);
        }
        return unknown == Demonstration.Unknown.DURATION
                ? passing.duration(family.onTest(product(family, wanted)), passing.failing(failures, units, risk))
                        / pace(trial)
                : trial.duration();
    }

    private void checkAge(long failures, long units, double duration) {
        if (family != null && goal.age() > 0) {
            double failing = passing.failing(failures, units, risk);
            family.checkLongerIsBetter(passing.product(family, failing, duration * pace(trial)), this::worth);
        }
    }

    private void checkInReach(long units, double duration) {
        if (units == 0 || (family != null && !(duration > 0 && Double.isFinite(duration)))) {
            throw Notice.of(
                            "out-of-reach",
                            "No test with this " + (units == 0 ? "duration" : "number of units")
                                    + " can show the goal: a product that just meets it would pass too often.")
                    .about(units == 0 ? "test.duration" : "test.units")
                    .mend(units == 0 ? "Test for longer, or at a higher stress." : "Test more units.")
                    .badInput();
        }
    }

    /** The worth that the chance of passing is given for. */
    private double expected(double aim) {
        if (!Double.isNaN(goal.expected())) {
            return goal.expected();
        }
        return byMean ? TIMES_THE_MEAN_LIFE * aim : 1 - (1 - aim) / TIMES_FEWER_FAILURES;
    }

    /** The reliability that goes with a mean life, or the reverse; NaN without a model or a time. */
    private double otherMeasure(double worth) {
        if (family == null) {
            return Double.NaN;
        }
        Law law = family.atUse(product(family, worth));
        if (!byMean) {
            return law.mean();
        }
        return Double.isNaN(goal.time()) ? Double.NaN : Math.exp(law.logSurvival(goal.time()));
    }

    private Curve unitsByDuration(long failures, double worth, double duration) {
        if (family == null) {
            return Curve.of(new double[0], new double[0]);
        }
        Law law = family.onTest(product(family, worth));
        return Curve.of(
                IntStream.rangeClosed(0, POINTS)
                        .mapToDouble(i -> duration * Math.pow(4, 2.0 * i / POINTS - 1))
                        .toArray(),
                time -> {
                    long units = passing.units(failures, passing.failing(law, time * pace(trial)), risk);
                    return units == 0 ? Double.NaN : (double) units;
                });
    }

    /** The operating characteristic curve, over chances of passing from 2% to 98%. */
    private Curve passingByTruth(long failures, long units, double duration) {
        double[] chances = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> Link.LOGIT.invert(8.0 * i / POINTS - 4))
                .toArray();
        return Curve.of(
                Arrays.stream(chances)
                        .map(chance -> {
                            try {
                                return worth(passing.failing(failures, units, chance), duration);
                            } catch (InputException noProductFailsSoOften) {
                                return Double.NaN;
                            }
                        })
                        .toArray(),
                chances);
    }

    private List<Warning> warnings(List<Demonstration.Sized> plans) {
        List<Warning> warnings = new ArrayList<>();
        double best = plans.stream()
                .mapToDouble(Demonstration.Sized::chanceOfPassing)
                .max()
                .orElseThrow();
        if (!Double.isNaN(goal.expected()) && best < POOR_CHANCE) {
            warnings.add(Warning.of(Notice.of(
                            "poor-chance",
                            "A product as good as expected passes with a chance of only " + Digits.percent(best) + ".")
                    .about("demonstrate.failures")
                    .mend(
                            goal.expected() <= wanted
                                    ? List.of("It is no better than the goal, so no test will do.")
                                    : List.of(
                                            "Allow more failures, which takes a larger test: ",
                                            Setting.of("demonstrate.failures", "0,1,2,3"),
                                            "."))));
        }
        if (family != null && family.lastsLongerOnTest()) {
            warnings.add(Warning.of(
                    Notice.of("stress-lengthens-life", "With these values, life is longer on test than at use.")
                            .about("fixed")
                            .mend("Check the conditions, and the sign of each coefficient.")));
        }
        return warnings;
    }
}
