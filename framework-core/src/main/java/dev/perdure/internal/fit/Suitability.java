package dev.perdure.internal.fit;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What must hold of data and model before a fit is tried. */
public final class Suitability {
    private Suitability() {}

    /** Throws {@link InputException} unless the model can have produced these rows. */
    public static void checkRows(Regression regression, Rows rows) {
        LifeModel model = regression.unitModel();
        if (rows.isDegradation() != regression.isWear()) {
            throw Notice.of(
                            "unsuited-model",
                            "'" + regression.name() + "' is a model of "
                                    + (rows.isDegradation()
                                            ? "failure times, and the data holds degradation readings."
                                            : "degradation readings (roles 'unit', 'time' and 'value'), and the data holds failure times."))
                    .about("model")
                    .mend("'perdure models' lists the others.")
                    .badInput();
        }
        DegradationModel process = model instanceof DegradationModel wear ? wear : null;
        if (process != null && rows.particulars().readings() == null) {
            throw Notice.of(
                            "unsuited-model",
                            "'" + regression.name()
                                    + "' is a process, which needs each unit's changes, and here each unit was read once.")
                    .about("model")
                    .mend("Choose a path; 'perdure models' lists them.")
                    .badInput();
        }
        for (int row = 0; row < rows.size(); row++) {
            if (process != null) {
                Optional<String> objection = process.objection(rows.change(row));
                if (objection.isPresent()) {
                    throw Notice.of(
                                    "impossible-change",
                                    "unit " + rows.units().get(rows.unit(row))
                                            + (rows.change(row) < 0 ? " goes back by " : " changes by ")
                                            + Digits.of(Math.abs(rows.change(row)), 6) + " between times "
                                            + Digits.exact(rows.start(row)) + " and " + Digits.exact(rows.time(row))
                                            + ".")
                            .at(rows.place(row))
                            .about("model")
                            .mend(objection.get())
                            .badInput();
                }
            } else if (rows.time(row) == 0 && rows.isFailure(row) && !model.plainTime()) {
                throw failureAtZero(regression.name()).at(rows.place(row)).badInput();
            }
        }
    }

    /** For an estimator that works with each row's own parameter values. */
    static void checkRowsStandAlone(DesignMatrix design) {
        if (design.varies() || design.isGrouped()) {
            throw rowsDoNotStandAlone(design);
        }
    }

    static InputException rowsDoNotStandAlone(DesignMatrix design) {
        return Notice.of(
                        "unsuited-estimator",
                        "This estimator needs one set of parameter values for each unit, and "
                                + (design.isGrouped()
                                        ? "with random effects they are not known."
                                        : "under a profile they change with time."))
                .mend("Use ", Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD), ".")
                .badInput();
    }

    /** A spread is estimated from the groups as if they were the only observations. */
    private static void checkGroups(DesignMatrix design) {
        Regression regression = design.regression();
        double[] fixed = regression.fixed();
        int[] free = IntStream.range(regression.unitSize(), fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .toArray();
        Grouping groups = design.grouping();
        if (free.length > 0 && groups.size() < 2 + free.length) {
            throw Notice.of(
                            "few-groups",
                            "The data has " + Words.count(groups.size(), "group") + " by " + groups.noun
                                    + ", and it takes at least " + (2 + free.length) + " to say how groups differ.")
                    .mend(
                            "Give the spread from experience (",
                            Setting.of(
                                    "fixed", regression.parameterNames().get(regression.parameterOf(free[0])), "VALUE"),
                            ") or its range (",
                            Setting.of(
                                    "priors",
                                    regression.parameterNames().get(regression.parameterOf(free[0])),
                                    "LOW,HIGH"),
                            "), or compare these groups as a stress under the relation 'category'.")
                    .undetermined();
        }
    }

    public static Notice failureAtZero(String model) {
        return Notice.of("failure-at-zero", "a failure at time 0 is impossible under '" + model + "'.")
                .mend(
                        "Give the time of the first inspection with the status 'left', or leave out units that were dead on arrival.");
    }

    /** Throws {@link UndeterminedException} for the gaps that show without a fit. */
    static void checkInformative(DesignMatrix design) {
        if (design.isGrouped()) {
            checkGroups(design);
        }
        Regression regression = design.regression();
        double[] fixed = regression.fixed();
        for (int c = 0; c < fixed.length; c++) {
            int f = regression.factorOf(c);
            if (f >= 0
                    && Double.isNaN(fixed[c])
                    && Double.isNaN(fixed[regression.intercept(regression.parameterOf(c))])) {
                double[] range = design.range(f);
                if (range[0] == range[1]) {
                    throw Notice.of(
                                    "one-level",
                                    "Every unit was tested at "
                                            + regression.factors().get(f).name() + " = " + Digits.exact(range[0])
                                            + ", so the data cannot determine its effect.")
                            .mend(
                                    "Test at another level, fix the coefficient at a known value (",
                                    Setting.of("fixed", regression.name(c), "VALUE"),
                                    "), or give its range (",
                                    Setting.of("priors", regression.name(c), "LOW,HIGH"),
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
                                        : regression.name(c),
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
}
