package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;
import dev.perdure.internal.data.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one unit, however it was censored or truncated. Not thread-safe. */
public final class Censoring {
    private static final double BEFORE_LIFE = Double.NEGATIVE_INFINITY;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final LifeModel model;
    private final @Nullable CompetingModel competing;
    private final boolean plainTime;
    private final int size;
    private final Derivatives part;
    private final Derivatives window;

    public Censoring(LifeModel model) {
        this.model = model;
        this.competing = model instanceof CompetingModel causes ? causes : null;
        this.plainTime = model.plainTime();
        this.size = model.parameters().size();
        this.part = new Derivatives(size);
        this.window = new Derivatives(size);
    }

    public void evaluate(Rows rows, int row, Point at, Derivatives out) {
        double time = rows.time(row);
        double entry = rows.entry(row) > 0 ? rows.entry(row) : BEFORE_LIFE;
        double limit = rows.limit(row);
        switch (rows.kind(row)) {
            case EXACT -> density(rows.cause(row), time, at, out);
            case RIGHT -> between(-1, time, limit, at, out);
            case LEFT -> between(rows.cause(row), entry, Math.min(time, limit), at, out);
            case INTERVAL -> between(rows.cause(row), Math.max(rows.start(row), entry), Math.min(time, limit), at, out);
            case INCREMENT ->
                ((DegradationModel) model).logIncrementDensity(rows.start(row), time, rows.change(row), at, out);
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
        if (competing != null && cause >= 0) {
            byCause(cause, fromStart ? BEFORE_LIFE : from, to, at, out);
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
        if (part.value() < -0.7) {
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
        if (out.value() > -1e-6 && to - from < 1e-6 * to) {
            // So narrow an interval loses its digits in a difference, and none in the midpoint rule.
            model.logDensity((from + to) / 2, at, out);
            part.set(Math.log(to - from));
        } else {
            out.logComplement();
        }
        out.add(part, 1);
    }

    /**
     * The interval's exact chance times the cause's share of it. The share is a ratio of two sums over the same nodes, so
     * that their quadrature errors cancel; otherwise those could pass for curvature where the likelihood is level.
     */
    private void byCause(int cause, double from, double to, Point at, Derivatives out) {
        double[] linked = new double[size];
        Arrays.setAll(linked, at::linked);
        Derivatives own = new Derivatives(size);
        Derivatives all = new Derivatives(size);
        Panels.visit(new Law(model, linked, at.site()), from, to, (time, weight) -> {
            density(-1, time, at, part);
            double logDensity = part.value();
            addMoments(all, weight);
            density(cause, time, at, part);
            addMoments(own, weight * Math.exp(part.value() - logDensity));
        });
        if (own.value() == 0) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        if (all.value() < 1 - 1e-6) {
            // Failures before the least time that a double holds are in no node, and their causes could be any.
            out.set(Double.NaN);
            return;
        }
        between(-1, from, to, at, out);
        out.add(logOfSum(own), 1);
        out.add(logOfSum(all), -1);
    }

    /** Adds a density with its derivatives, given those of its logarithm in {@code part}. */
    private void addMoments(Derivatives sum, double weight) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                part.setSecond(i, j, part.second(i, j) + part.first(i) * part.first(j));
            }
        }
        part.set(1, part.first(0), part.second(0, 0));
        sum.add(part, weight);
    }

    private Derivatives logOfSum(Derivatives sum) {
        part.set(Math.log(sum.value()));
        for (int i = 0; i < size; i++) {
            part.setFirst(i, sum.first(i) / sum.value());
            for (int j = 0; j <= i; j++) {
                part.setSecond(i, j, sum.second(i, j) / sum.value() - part.first(i) * part.first(j));
            }
        }
        return part;
    }
}
