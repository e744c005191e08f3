package dev.perdure.internal.law;

import dev.perdure.internal.numeric.Tolerances;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Quadrature nodes for expectations over the failures in an interval. A Gauss panel is halved until it gives the
 * chance that the distribution function gives, so no peak can be missed.
 */
public final class FailureQuadrature {
    /** Takes one node. */
    @FunctionalInterface
    public interface Visitor {
        /** The weights are shares of the interval's failures, and add up to 1. */
        void node(double time, double weight);
    }

    /** The same, for those that need the law's density there too. */
    @FunctionalInterface
    interface DensityVisitor {
        void node(double time, double weight, double logDensity);
    }

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

    /** A panel's error, as a share of the interval's failures: far below what a Newton step or a plan can feel. */
    static final double TOLERANCE = 1e-11;

    /** A mean over random effects has a density and tails that agree to this, relatively, and no halving brings them closer. */
    private static final double LAW_ERROR = 1e-5;

    /** The relative error of one tail's chance. */
    private static final double TAIL_ROUNDING = 1e-14;

    /** An early tail, a stretch between two breaks, or a panel with less than these shares would vanish in a sum of 1. */
    private static final double LOG_NEGLIGIBLE = -32;

    static final double NEGLIGIBLE_STRETCH = 1e-15;
    private static final double NEGLIGIBLE_PANEL = 1e-16;

    /** Closer to a threshold than this share of it, times round to it. */
    private static final double AT_THRESHOLD = 1e-13;

    /** A smooth law takes a few dozen; one whose density and tails disagree would never end. */
    private static final int MOST_SPLITS = 400;

    private final Law law;
    private final DensityVisitor visitor;
    // Panels are even in the logarithm of the time since this.
    private final double origin;
    private final double logTotal;
    private final double tolerance;
    private int splits;

    private FailureQuadrature(Law law, double from, double to, DensityVisitor visitor) {
        this.law = law;
        this.visitor = visitor;
        this.origin = law.supportStart();
        this.logTotal = law.logBetween(from, to);
        this.tolerance = tolerance(law, from, to, logTotal);
    }

    /** As a share of the interval's chance. A difference of two tails cannot be known more closely than they are. */
    static double tolerance(Law law, double from, double to, double logChance) {
        return TOLERANCE + TAIL_ROUNDING * Math.exp(Math.min(law.logSurvival(from), law.logCdf(to)) - logChance);
    }

    /** Visits (from, to]; a start of minus infinity is the start of life. */
    public static void visit(Law law, double from, double to, Visitor visitor) {
        visitDensities(law, from, to, (time, weight, logDensity) -> visitor.node(time, weight));
    }

    static void visitDensities(Law law, double from, double to, DensityVisitor visitor) {
        double[] breaks = ModelForm.exposure(law.model()).breaks(from, to);
        if (breaks.length == 0) {
            visitSmooth(law, from, to, visitor);
            return;
        }
        double logTotal = law.logBetween(from, to);
        for (int i = 0; i <= breaks.length; i++) {
            double start = i == 0 ? from : breaks[i - 1];
            double end = i == breaks.length ? to : breaks[i];
            double share = Math.exp(law.logBetween(start, end) - logTotal);
            if (share > NEGLIGIBLE_STRETCH) {
                visitSmooth(
                        law, start, end, (time, weight, logDensity) -> visitor.node(time, share * weight, logDensity));
            }
        }
    }

    private static void visitSmooth(Law law, double from, double to, DensityVisitor visitor) {
        FailureQuadrature panels = new FailureQuadrature(law, from, to, visitor);
        if (!Double.isFinite(panels.logTotal)) {
            return;
        }
        double upper = law.scaled(to - panels.origin);
        boolean plain = law.model().plainTime();

        double least =
                plain ? -Tolerances.HUGE : Math.max(-Tolerances.LOG_HUGE, Math.log(AT_THRESHOLD * panels.origin));
        double lowest = plain || from > panels.origin ? Math.max(law.scaled(from - panels.origin), least) : least;
        double width = plain ? law.quantile(0.75) - law.quantile(0.25) : 1;
        for (;
                upper > lowest && width > 0 && law.logCdf(panels.time(upper)) - panels.logTotal > LOG_NEGLIGIBLE;
                width *= 2) {
            double lower = Math.max(lowest, upper - width);
            panels.panel(lower, upper, Double.POSITIVE_INFINITY);
            upper = lower;
        }
    }

    private double time(double y) {
        return origin + law.unscaled(y);
    }

    private void panel(double lower, double upper, double errorBefore) {
        double exact = Math.exp(law.logBetween(time(lower), time(upper)) - logTotal);
        if (exact < NEGLIGIBLE_PANEL) {
            return;
        }
        int size = RULE.getNumberOfPoints();
        double half = (upper - lower) / 2;
        double[] times = new double[size];
        double[] weights = new double[size];
        double[] logDensities = new double[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double y = lower + half * (1 + RULE.getPoint(i));
            times[i] = time(y);
            logDensities[i] = law.logDensity(times[i]);
            weights[i] = half
                    * RULE.getWeight(i)
                    * Math.exp(logDensities[i] + (law.model().plainTime() ? 0 : y) - logTotal);
            sum += weights[i];
        }
        double error = Math.abs(sum - exact);
        // The rule's own error falls to almost nothing in a half. One that only halves is that of a law which is itself
        // an integral.
        boolean isOfLaw = error < LAW_ERROR * exact && error > errorBefore / 3;
        if (error > tolerance && !isOfLaw && splits++ < MOST_SPLITS) {
            panel(lower, lower + half, error);
            panel(lower + half, upper, error);
            return;
        }
        for (int i = 0; i < size; i++) {
            if (weights[i] != 0) {
                visitor.node(times[i], weights[i], logDensities[i]);
            }
        }
    }
}
