package dev.perdure.internal.repairs;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.Moments;
import dev.perdure.internal.law.RowTerm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of a Poisson process: the intensity at a repair, the mean of an interval that holds one, and minus the mean of a window. Not thread-safe. */
final class RepairLikelihood implements RowTerm {
    private final LifeModel model;
    private final Censoring censoring;
    private final @Nullable CauseIntensity causes;
    private final int size;
    private final Derivatives part;

    RepairLikelihood(LifeModel model, List<Parameter> parameters) {
        this.model = model;
        this.censoring = new Censoring(model, parameters);
        this.causes = ModelForm.causes(model)
                .map(competing -> new CauseIntensity(competing, parameters))
                .orElse(null);
        this.size = parameters.size();
        this.part = new Derivatives(size);
    }

    @Override
    public void evaluate(Rows rows, int row, Point at, Derivatives out) {
        double time = rows.time(row);
        switch (rows.kind(row)) {
            case EXACT -> {
                censoring.density(rows.cause(row), time, at, out);
                model.logSurvival(time, at, part);
                out.add(part, -1);
            }
            case RIGHT -> cumulativeHazard(model, rows.entry(row), time, -1, at, part, out);
            default -> {
                mean(rows.cause(row), rows.start(row), time, at, out);
                if (out.value() > 0) {
                    Moments.takeLogarithm(out, size);
                } else {
                    out.set(Double.isNaN(out.value()) ? Double.NaN : Double.NEGATIVE_INFINITY);
                }
            }
        }
    }

    /** The mean number of repairs in (from, to], by a cause unless that is −1. */
    void mean(int cause, double from, double to, Point at, Derivatives out) {
        if (causes != null && cause >= 0) {
            causes.mean(cause, from, to, at, out);
        } else {
            cumulativeHazard(model, from, to, 1, at, part, out);
        }
    }

    /** A multiple of its rise over (from, to]. It spoils {@code part}. */
    static void cumulativeHazard(
            LifeModel model, double from, double to, double factor, Point at, Derivatives part, Derivatives out) {
        out.set(0);
        if (to > from) {
            model.logSurvival(to, at, part);
            out.add(part, -factor);
        }
        if (to > from && from > 0) {
            model.logSurvival(from, at, part);
            out.add(part, factor);
        }
    }
}
