package dev.perdure.internal.fit;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What data can and cannot determine, as far as that shows without a fit. */
public final class Estimability {
    /** A cause with fewer failures is missing from many a data set like this one. */
    static final int FEW_OF_A_CAUSE = 5;

    private Estimability() {}

    /** Throws {@link InputException} for a failure at time 0, unless the model allows one. */
    public static void checkTimes(Regression regression, Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.time(row) == 0
                    && rows.isFailure(row)
                    && !regression.model().plainTime()) {
                throw failureAtZero(regression.name()).at(rows.place(row)).badInput();
            }
        }
    }

    public static Notice failureAtZero(String model) {
        return Notice.of("failure-at-zero", "a failure at time 0 is impossible under '" + model + "'.")
                .mend(
                        "Give the time of the first inspection with the status 'left', or leave out units that were dead on arrival.");
    }

    /** Throws {@link UndeterminedException} for a stress that was tested at one level. */
    public static void checkLevels(DesignMatrix design) {
        Regression regression = design.regression();
        double[] fixed = regression.fixed();
        for (int c = 0; c < fixed.length; c++) {
            int f = regression.factorOf(c);
            if (f >= 0
                    && Double.isNaN(fixed[c])
                    && Double.isNaN(fixed[regression.intercept(regression.parameterOf(c))])) {
                double[] range = design.range(f);
                if (range[0] == range[1]) {
                    LifeSlopes slopes = new LifeSlopes(regression);
                    throw Notice.of(
                                    "one-level",
                                    "Every unit was tested at "
                                            + regression.factors().get(f).name() + " = " + Digits.exact(range[0])
                                            + ", so the data cannot determine its effect.")
                            .mend(
                                    "Test at another level, fix the coefficient at a known value (",
                                    Setting.of("fixed", slopes.advisedToFix(c), "VALUE"),
                                    "), or give its range (",
                                    Setting.of("priors", slopes.advised(c), "LOW,HIGH"),
                                    "). Without the stress, a fit gives the life at this level alone.")
                            .undetermined();
                }
            }
        }
    }

    public static UndeterminedException noFailures(Regression regression, Rows rows) {
        List<Object> settings = new ArrayList<>();
        double[] fixed = regression.fixed();
        for (int c = 1; c < fixed.length; c++) {
            if (Double.isNaN(fixed[c])) {
                boolean constant = regression.isConstant(regression.parameterOf(c));
                settings.add(List.of(
                        " ",
                        Setting.of(
                                "fixed",
                                constant
                                        ? regression.parameterNames().get(regression.parameterOf(c))
                                        : new LifeSlopes(regression).advised(c),
                                "VALUE")));
            }
        }
        return Notice.of(
                        "no-failures",
                        "There are no failures among the "
                                + Words.count(rows.counts().units(), "unit") + ", so life cannot be estimated.")
                .mend(
                        settings.isEmpty()
                                ? List.of()
                                : List.of(
                                        "For a lower bound on life (Weibayes), fix the rest at values known from experience:",
                                        settings,
                                        "."))
                .mend(
                        " For an estimate, give a range for the life and for each of the rest with ",
                        Setting.of("priors"),
                        ".")
                .undetermined();
    }

    /** For causes that are rare or missing. */
    public static List<Warning> aboutCauses(Regression regression, Rows rows) {
        List<Warning> warnings = new ArrayList<>();
        long[] failures = regression.causes().isEmpty() ? new long[0] : rows.failuresByCause();
        for (int cause = 0; cause < failures.length; cause++) {
            if (failures[cause] < FEW_OF_A_CAUSE) {
                warnings.add(Warning.of(Notice.of(
                                "few-failures-of-cause",
                                "The cause '" + regression.causes().get(cause) + "' has only "
                                        + Words.count(failures[cause], "failure") + ", so its estimates are rough.")
                        .about("data.cause")
                        .mend("Consider joining it with another cause.")));
            }
        }
        long unknown = rows.counts().failures() - Arrays.stream(failures).sum();
        if (failures.length > 0 && unknown > 0) {
            warnings.add(Warning.of(Notice.of(
                            "unknown-cause",
                            Words.count(unknown, "failure")
                                    + " had no cause, and counted as failures by any of the causes.")
                    .about("data.cause")));
        }
        return warnings;
    }
}
