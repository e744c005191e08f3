package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one unit, however it was censored or truncated. Not thread-safe. */
public final class Censoring implements RowTerm {
    /** Below this relative width and chance, the midpoint rule's error is under rounding. */
    private static final double NARROW = 1e-6;

    private static final double BEFORE_LIFE = Double.NEGATIVE_INFINITY;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final LifeModel model;
    private final @Nullable CompetingModel competing;

    private final boolean plainTime;
    private final @Nullable CauseShare share;

    private final Derivatives part;
    private final Derivatives window;

    public Censoring(LifeModel model) {
        this(model, model.parameters());
    }

    public Censoring(LifeModel model, List<Parameter> parameters) {
        this.model = model;

        this.competing = ModelForm.causes(model).orElse(null);
        this.share = competing == null ? null : new CauseShare(competing, parameters);

        this.plainTime = model.plainTime();
        int size = parameters.size();
        this.part = new Derivatives(size);
        this.window = new Derivatives(size);
    }

    @Override
    public void evaluate(Rows rows, int row, Point at, Derivatives out) {
        double time = rows.time(row);
        double entered = rows.entry(row);
        double entry = entered > 0 ? entered : BEFORE_LIFE;
        double limit = rows.limit(row);
        switch (rows.kind(row)) {
            case EXACT -> density(rows.cause(row), time, at, out);
            case RIGHT -> between(-1, time, limit, at, out);
            case LEFT -> between(rows.cause(row), entry, Math.min(time, limit), at, out);
            case INTERVAL -> between(rows.cause(row), Math.max(rows.start(row), entry), Math.min(time, limit), at, out);
            case INCREMENT -> throw new IllegalArgumentException("A reading is no life");
        }
        if (entry != BEFORE_LIFE || limit != NEVER) {
            between(-1, entry, limit, at, window);
            out.add(window, -1);
        }
    }

    /** The log-density of failing at a time, by a cause unless that is −1. */
    public void density(int cause, double time, Point at, Derivatives out) {
        if (competing != null && cause >= 0) {
            competing.logCauseDensity(cause, time, at, out);
        } else {
            model.logDensity(time, at, out);
        }
    }

    /** The logarithm of the chance of failing in (from, to], by a cause unless that is −1. Either end may be infinite. */
    public void between(int cause, double from, double to, Point at, Derivatives out) {
        boolean fromStart = from == BEFORE_LIFE || (from <= 0 && !plainTime);
        if (share != null && cause >= 0) {
            Derivatives logShare = share.within(cause, fromStart ? BEFORE_LIFE : from, to, at);
            between(-1, from, to, at, out);
            out.add(logShare, 1);
        } else if (fromStart && to == NEVER) {
            out.set(0);
        } else if (fromStart) {
            model.logCdf(to, at, out);
        } else if (to == NEVER) {
            model.logSurvival(from, at, out);
        } else {
            difference(from, to, at, out);
        }
    }

    private void difference(double from, double to, Point at, Derivatives out) {
        model.logSurvival(from, at, part);
        if (part.value() < Tolerances.SMALLER_TAIL) {
            model.logSurvival(to, at, out);
        } else {
            model.logCdf(to, at, part);
            model.logCdf(from, at, out);
        }
        if (part.value() == Double.NEGATIVE_INFINITY) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        out.add(part, -1);
        if (out.value() > -NARROW && to - from < NARROW * to) {
            // So narrow an interval loses its digits in a difference, and none in the midpoint rule.
            model.logDensity((from + to) / 2, at, out);
            part.set(Math.log(to - from));
        } else {
            out.logComplement();
        }
        out.add(part, 1);
    }
}
