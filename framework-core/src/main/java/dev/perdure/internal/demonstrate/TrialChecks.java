package dev.perdure.internal.demonstrate;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.demonstrate.Goal;
import dev.perdure.demonstrate.Trial;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.internal.shared.text.Words;
import java.util.List;

/** What a goal and a trial must hold before they are sized. */
final class TrialChecks {
    private static final String SECTION = "demonstrate.";

    private TrialChecks() {}

    /** Also settles what there is to solve for. */
    static Demonstration.Unknown check(Goal goal, Trial trial) {
        share("confidence", goal.confidence());
        share(SECTION + "reliability", goal.reliability());
        positive(SECTION + "time", goal.time());
        positive(SECTION + "meanLife", goal.meanLife());
        positive("test.duration", trial.duration());
        Require.age(goal.age());
        checkFactor(trial);
        boolean byMean = !Double.isNaN(goal.meanLife());
        if (byMean && !Double.isNaN(goal.reliability())) {
            throw refusal(
                    SECTION + "meanLife", "The goal is both a reliability and a mean life.", "Keep one of the two.");
        }
        if (Double.isNaN(goal.time()) && trial.model().isPresent() && !Double.isNaN(goal.reliability())) {
            throw refusal(
                    SECTION + "time",
                    "A reliability needs the time that it is for.",
                    "Give ",
                    Setting.of(SECTION + "time", "T"),
                    ".");
        }
        if (Demonstrator.isAboutMean(goal, trial)) {
            positive(SECTION + "expected", goal.expected());
        } else {
            share(SECTION + "expected", goal.expected());
        }
        for (long failures : trial.failures()) {
            if (failures < 0 || (trial.units() > 0 && failures >= trial.units() && !trial.replace())) {
                throw refusal(
                        SECTION + "failures",
                        "A test cannot allow " + Words.count(failures, "failure")
                                + (trial.units() > 0 ? " among " + Words.count(trial.units(), "unit") : "") + ".",
                        "Allow 0 or more, and fewer than the units; or, if failed units are repaired or replaced, give ",
                        Setting.of(SECTION + "replace", "true"),
                        ".");
            }
        }
        if (trial.model().isEmpty()) {
            checkPassOrFail(goal, trial);
        }
        return unknown(goal, trial);
    }

    private static void checkFactor(Trial trial) {
        positive("test.factor", trial.factor());
        if (!Double.isNaN(trial.factor()) && !trial.at().values().isEmpty()) {
            throw refusal("test.factor", "The test has both a factor and stresses of its own.", "Keep one of the two.");
        }
    }

    private static void checkPassOrFail(Goal goal, Trial trial) {
        if (goal.age() > 0) {
            throw refusal(
                    "age",
                    "Without a model, a test of new units shows nothing of the life left at an age.",
                    "Give ",
                    Setting.of("model", "NAME"),
                    ", or leave out ",
                    Setting.of("age"),
                    ".");
        }
        boolean otherTime =
                Math.abs(trial.duration() * Demonstrator.pace(trial) / goal.time() - 1) > Tolerances.SUM_ROUNDING;
        if (otherTime || !Double.isNaN(goal.meanLife()) || !trial.at().values().isEmpty()) {
            throw refusal(
                    "model",
                    "Without a model, a test shows only the reliability over its own duration and at its own condition.",
                    "Give ",
                    Setting.of("model", "NAME"),
                    ", and all but its life as ",
                    Setting.of("fixed", "NAME", "VALUE"),
                    ".");
        }
    }

    private static Demonstration.Unknown unknown(Goal goal, Trial trial) {
        boolean hasDuration = trial.model().isEmpty() || !Double.isNaN(trial.duration());
        if (trial.units() > 0 && hasDuration) {
            return Demonstration.Unknown.SHOWN;
        }
        if (Double.isNaN(goal.reliability()) && Double.isNaN(goal.meanLife())) {
            throw refusal(
                    SECTION + "reliability",
                    "There is no goal to show.",
                    "Give ",
                    Setting.of(SECTION + "reliability", "0.99"),
                    " or ",
                    Setting.of(SECTION + "meanLife", "T"),
                    "; or, for what a finished test has shown, ",
                    Setting.of("test.units", "N"),
                    trial.model().isEmpty() ? "" : List.of(" and ", Setting.of("test.duration", "T")),
                    ".");
        }
        if (trial.units() <= 0 && !hasDuration) {
            throw refusal(
                    "test.duration",
                    "The test has neither a duration nor a number of units.",
                    "Give ",
                    Setting.of("test.duration", "T"),
                    " or ",
                    Setting.of("test.units", "N"),
                    ", and the other is worked out.");
        }
        return hasDuration ? Demonstration.Unknown.UNITS : Demonstration.Unknown.DURATION;
    }

    private static void share(String key, double value) {
        if (value <= 0 || value >= 1) {
            throw refusal(
                    key,
                    "'" + key + "' is " + Digits.exact(value) + ".",
                    "It is a share between 0 and 1, such as 0.9.");
        }
    }

    private static void positive(String key, double value) {
        if (value <= 0 || Double.isInfinite(value)) {
            throw refusal(key, "'" + key + "' is " + Digits.exact(value) + ".", "It must be above 0.");
        }
    }

    private static InputException refusal(String key, String cause, Object... mend) {
        return Notice.of("bad-demonstration", cause).about(key).mend(mend).badInput();
    }
}
