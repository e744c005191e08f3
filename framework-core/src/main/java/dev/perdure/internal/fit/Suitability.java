package dev.perdure.internal.fit;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What must hold of data and model before a fit is tried. */
public final class Suitability {
    private Suitability() {}

    /** Throws {@link InputException} unless the model can have produced these rows. */
    public static void checkRows(Regression regression, Rows rows) {
        LifeModel model = regression.model();
        if (rows.isDegradation() != (model instanceof DegradationModel)) {
            throw new InputException("'" + regression.name() + "' is a model of "
                    + (rows.isDegradation()
                            ? "failure times, and the data holds degradation readings."
                            : "degradation readings (roles 'unit', 'time' and 'value'), and the data holds failure times.")
                    + " 'perdure models' lists the others.");
        }
        for (int row = 0; row < rows.size(); row++) {
            if (model instanceof DegradationModel process) {
                Optional<String> objection = process.objection(rows.change(row));
                if (objection.isPresent()) {
                    throw new InputException(
                            rows.origin(row) + ": unit " + rows.units().get(rows.unit(row))
                                    + (rows.change(row) < 0 ? " goes back by " : " changes by ")
                                    + Digits.of(Math.abs(rows.change(row)), 6) + " between times "
                                    + Digits.exact(rows.start(row)) + " and " + Digits.exact(rows.time(row)) + ". "
                                    + objection.get());
                }
            } else if (rows.time(row) == 0 && rows.isFailure(row) && !model.plainTime()) {
                throw new InputException(rows.origin(row) + ": " + failureAtZero(regression.name()));
            }
        }
    }

    public static String failureAtZero(String model) {
        return "a failure at time 0 is impossible under '" + model
                + "'. Give the time of the first inspection with the status 'left',"
                + " or leave out units that were dead on arrival.";
    }

    /** Throws {@link UndeterminedException} for the gaps that show without a fit. */
    static void checkInformative(Design design) {
        Regression regression = design.regression();
        double[] fixed = regression.fixed();
        for (int c = 0; c < fixed.length; c++) {
            int f = regression.factorOf(c);
            if (f >= 0
                    && Double.isNaN(fixed[c])
                    && Double.isNaN(fixed[regression.intercept(regression.parameterOf(c))])) {
                double[] range = design.range(f);
                if (range[0] == range[1]) {
                    throw new UndeterminedException("Every unit was tested at "
                            + regression.factors().get(f).name() + " = " + Digits.exact(range[0])
                            + ", so the data cannot determine its effect. Test at another level, fix the coefficient at a known value (--fixed "
                            + regression.name(c) + "=VALUE), or drop the stress.");
                }
            }
        }
    }

    static UndeterminedException noFailures(Regression regression, Rows rows) {
        List<String> flags = new ArrayList<>();
        double[] fixed = regression.fixed();
        for (int c = 1; c < fixed.length; c++) {
            if (Double.isNaN(fixed[c])) {
                boolean constant = regression.isConstant(regression.parameterOf(c));
                flags.add("--fixed "
                        + (constant ? regression.parameterNames().get(regression.parameterOf(c)) : regression.name(c))
                        + "=VALUE");
            }
        }
        return new UndeterminedException("There are no failures among the "
                + Words.count(rows.counts().units(), "unit") + ", so life cannot be estimated."
                + (flags.isEmpty()
                        ? ""
                        : " For a lower bound on life (Weibayes), fix the rest at values known from experience: "
                                + String.join(" ", flags) + "."));
    }
}
