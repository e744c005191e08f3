package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;

/** A cause's share of the failures in an interval. Not thread-safe. */
final class CauseShare {
    /** Where the share is looked at, between the interval's start and end. */
    private static final double[] PROBES = {0.01, 0.4};

    /** The logarithms between which a share is far enough from 1, and from underflow, to show a change. */
    private static final double NEXT_TO_ALL = -1e-4;

    private static final double NEXT_TO_NONE = -200;

    /** Shares that agree to rounding are the same. */
    private static final double SAME = 1e-13;

    /** The quadrature is good to 1e-11, so a larger gap than this is mass that it never saw. */
    private static final double MISSING = 1e-6;

    private final CompetingModel model;
    private final List<Parameter> parameters;
    private final int size;
    private final Derivatives own;
    private final Derivatives all;
    private final Derivatives part;

    CauseShare(CompetingModel model, List<Parameter> parameters) {
        this.model = model;
        this.parameters = parameters;
        this.size = parameters.size();
        this.own = new Derivatives(size);
        this.all = new Derivatives(size);
        this.part = new Derivatives(size);
    }

    /** Its logarithm with derivatives, which holds until the next call. */
    Derivatives within(int cause, double from, double to, Point at) {
        if (!isSteady(cause, from, to, at)) {
            integrate(cause, from, to, at);
        }
        return own;
    }

    /**
     * Where the hazards are in proportion, the share is the same at every time and needs no integral. The derivatives
     * must agree too, since hazards with shapes of their own are in proportion while those happen to be equal.
     */
    private boolean isSteady(int cause, double from, double to, Point at) {
        if (Double.isInfinite(to) || model.plainTime()) {
            return false;
        }
        logShare(cause, to, at, own);
        // Next to 0 or 1 a share can change unseen.
        if (!(own.value() < NEXT_TO_ALL && own.value() > NEXT_TO_NONE)) {
            return false;
        }
        double start = Math.max(from, 0);
        for (double probe : PROBES) {
            logShare(cause, start + probe * (to - start), at, all);
            all.add(own, -1);
            double gap = Math.abs(all.value());
            for (int i = 0; i < size; i++) {
                gap += Math.abs(all.first(i)) + Math.abs(all.second(i, i));
            }
            if (!(gap < SAME)) {
                return false;
            }
        }
        return true;
    }

    private void logShare(int cause, double time, Point at, Derivatives out) {
        model.logCauseDensity(cause, time, at, out);
        model.logDensity(time, at, part);
        out.add(part, -1);
    }

    /**
     * A ratio of two sums over the same nodes, so that their quadrature errors cancel; otherwise those could pass for
     * curvature where the likelihood is level.
     */
    private void integrate(int cause, double from, double to, Point at) {

        own.set(0);
        all.set(0);
        boolean slopes = at.linkedJet(0).first(0) != 0;
        FailureQuadrature.visitDensities(Law.at(model, parameters, at), from, to, (time, weight, logDensity) -> {
            if (slopes) {
                model.logDensity(time, at, part);
            }
            addMoments(all, weight, slopes);
            model.logCauseDensity(cause, time, at, part);
            addMoments(own, weight * Math.exp(part.value() - logDensity), slopes);
        });
        if (own.value() == 0) {
            own.set(Double.NEGATIVE_INFINITY);
        } else if (all.value() < 1 - MISSING) {
            // Failures before the least time that a double holds are in no node, and their causes could be any.
            own.set(Double.NaN);
        } else {
            Moments.takeLogarithm(own, size);
            Moments.takeLogarithm(all, size);
            own.add(all, -1);
        }
    }

    private void addMoments(Derivatives sum, double weight, boolean slopes) {
        if (slopes) {
            Moments.add(sum, part, size, weight);
        } else {
            sum.set(sum.value() + weight, 0, 0);
        }
    }
}
