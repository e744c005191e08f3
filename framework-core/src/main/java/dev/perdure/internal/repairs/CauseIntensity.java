package dev.perdure.internal.repairs;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.Moments;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;

/**
 * The mean number of repairs by one cause in an interval: the integral of its cause-specific hazard. Where causes are independent
 * that is the hazard of the cause alone, whose integral is known. Otherwise a Gauss panel on log time is halved until the hazard of all causes
 * gives their known mean. Not thread-safe.
 */
final class CauseIntensity {
    private static final double[][] RULE = GaussRules.even(12);
    /** As a share of the interval's mean: far below what a Newton step can feel. */
    private static final double TOLERANCE = 1e-11;
    /** The relative error of one cumulative hazard. */
    private static final double ROUNDING = 1e-14;
    /** A smooth law takes a few; one whose density and tails disagree would never end. */
    private static final int DEEPEST = 10;
    /** Where in an interval two hazards are compared. Under a profile, some of these may fall in a rest. */
    private static final double[] PROBES = {1, 0.37, 0.71, 0.13, 0.55};
    /** Hazards whose logarithms and slopes agree to this are the same, but for the rounding of a large cumulative hazard. */
    private static final double SAME = 1e-9;

    private final CompetingModel model;
    private final List<Parameter> parameters;
    private final Derivatives part;
    private final Derivatives survival;
    private final Derivatives other;

    CauseIntensity(CompetingModel model, List<Parameter> parameters) {
        this.model = model;
        this.parameters = parameters;
        this.part = new Derivatives(parameters.size());
        this.survival = new Derivatives(parameters.size());
        this.other = new Derivatives(parameters.size());
    }

    /** With its derivatives; NaN if repairs come before the least time that a double holds, since their causes could be any. */
    void mean(int cause, double from, double to, Point at, Derivatives out) {
        LifeModel alone = Causes.alone(model, cause);
        if (isIndependent(cause, alone, from, to, at)) {
            RepairLikelihood.cumulativeHazard(alone, from, to, 1, at, part, out);
            return;
        }
        Law law = Law.at(model, parameters, at);
        double tolerance = TOLERANCE * (law.logSurvival(from) - law.logSurvival(to)) - ROUNDING * law.logSurvival(to);
        Integral integral = new Integral(law, cause, at, tolerance, out);
        out.set(0);
        double[] breaks = ModelForm.exposure(model).breaks(from, to);
        for (int i = 0; i <= breaks.length; i++) {
            integral.addSmooth(i == 0 ? from : breaks[i - 1], i == breaks.length ? to : breaks[i]);
        }
    }

    /** The slopes must agree too, since a dependence that is estimated may just be at its limit of none. */
    private boolean isIndependent(int cause, LifeModel alone, double from, double to, Point at) {
        int agreed = 0;
        for (int i = 0; i < PROBES.length && agreed < 2; i++) {
            double time = from + PROBES[i] * (to - from);
            logHazard(cause, time, at);
            if (Double.isFinite(part.value())) {
                alone.logDensity(time, at, other);
                part.add(other, -1);
                alone.logSurvival(time, at, other);
                part.add(other, 1);
                double gap = Math.abs(part.value()) + Linear.largest(Law.gradient(part, parameters.size(), 1));
                if (!(gap < SAME * (1 - survival.value()))) {
                    return false;
                }
                agreed++;
            }
        }
        return agreed > 0;
    }

    /** Into {@code part}. */
    private void logHazard(int cause, double time, Point at) {
        model.logCauseDensity(cause, time, at, part);
        model.logSurvival(time, at, survival);
        part.add(survival, -1);
    }

    private final class Integral {
        private final Law law;
        private final int cause;
        private final Point at;
        private final double tolerance;
        private final Derivatives sum;

        Integral(Law law, int cause, Point at, double tolerance, Derivatives sum) {
            this.law = law;
            this.cause = cause;
            this.at = at;
            this.tolerance = tolerance;
            this.sum = sum;
        }

        private double between(double lower, double upper) {
            return law.logSurvival(Math.exp(lower)) - law.logSurvival(Math.exp(upper));
        }

        /** From the end backwards, in panels that double. */
        void addSmooth(double from, double to) {
            double lowest = Math.log(from);
            double upper = Math.log(to);
            for (double width = 1; upper > lowest && !(between(lowest, upper) <= tolerance); width *= 2) {
                if (upper < -Tolerances.LOG_HUGE || !Double.isFinite(tolerance)) {
                    sum.set(Double.NaN);
                    return;
                }
                double lower = Math.max(Math.max(lowest, upper - width), -Tolerances.LOG_HUGE - 1);
                addPanel(lower, upper, 0);
                upper = lower;
            }
        }

        private void addPanel(double lower, double upper, int depth) {
            double all = 0;
            for (double[] node : RULE) {
                double y = lower + node[0] * (upper - lower);
                all += node[1]
                        * (upper - lower)
                        * Math.exp(y + law.logDensity(Math.exp(y)) - law.logSurvival(Math.exp(y)));
            }
            if (Math.abs(all - between(lower, upper)) > tolerance && depth < DEEPEST) {
                addPanel(lower, (lower + upper) / 2, depth + 1);
                addPanel((lower + upper) / 2, upper, depth + 1);
                return;
            }
            for (double[] node : RULE) {
                double y = lower + node[0] * (upper - lower);
                logHazard(cause, Math.exp(y), at);
                double mass = node[1] * (upper - lower) * Math.exp(y + part.value());
                if (mass != 0) {
                    Moments.add(sum, part, parameters.size(), mass);
                }
            }
        }
    }
}
