package dev.perdure.model.frailty.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.Notice;
import dev.perdure.api.Point;
import dev.perdure.api.Problem;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.api.Special;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The E-step and the M-steps for a series system. */
final class EmSteps {
    private static final int MOST_CYCLES = 2000;

    private EmSteps() {}

    static void checkRows(Sample sample) {
        for (int row = 0; row < sample.size(); row++) {
            boolean plain = sample.kind(row) == Sample.Kind.EXACT || sample.kind(row) == Sample.Kind.RIGHT;
            if (!plain || sample.entry(row) > 0 || Double.isFinite(sample.limit(row))) {
                throw Notice.of(
                                "unsuited-estimator",
                                "the estimator 'em' takes exact and right-censored times only, without truncation.")
                        .at(sample.place(row))
                        .mend("Use ", Setting.of("estimator", "ml"), " or ", Setting.of("estimator", "profile"), ".")
                        .badInput();
            }
        }
    }

    /** The M-step with every environment at 1, which is the independent fit. */
    static double[] first(Problem problem) {
        return complete(problem, row -> 1).maximise().coefficients();
    }

    /** The log-likelihood of the rates, were each row's environment known. */
    private static Problem complete(Problem problem, IntToDoubleFunction environment) {
        SeriesSystem system = (SeriesSystem) problem.model();
        Sample sample = problem.sample();
        return problem.withObjective((row, at, out) -> {
            Jet total = system.totalRate(at);
            Jet exposure = total.times(-environment.applyAsDouble(row) * sample.time(row));
            if (sample.kind(row) == Sample.Kind.RIGHT) {
                out.set(exposure);
            } else {
                out.set(exposure.plus(sample.cause(row) < 0 ? total.log() : at.linkedJet(sample.cause(row))));
            }
        });
    }

    private static double expected(Problem problem, int row, Point at) {
        SeriesSystem system = (SeriesSystem) problem.model();
        double time = problem.sample().time(row);
        return time == 0
                ? 1
                : system.frailty()
                        .expected(
                                system.totalRate(at).value() * time,
                                problem.sample().kind(row) == Sample.Kind.EXACT,
                                at,
                                system.parts());
    }

    private static double[] step(Problem fixed, double[] from) {
        double[] environment = new double[fixed.sample().size()];
        Arrays.setAll(environment, row -> expected(fixed, row, fixed.point(row, from)));
        return complete(fixed, row -> environment[row]).maximise(from).coefficients();
    }

    /** EM for the rates alone, with Varadhan and Roland's squared extrapolation wherever that does not lose ground. */
    static double[] converge(Problem fixed, double[] start) {
        double[] at = start;
        double reach = 4;
        for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
            double[] once = step(fixed, at);
            double[] twice = step(fixed, once);
            double[] first = difference(once, at);
            double[] second = difference(difference(twice, once), first);
            if (length(first) < 1e-10 * (1 + length(difference(at, new double[at.length])))) {
                return twice;
            }
            double stretch = Math.max(1, Math.min(reach, length(first) / length(second)));
            double[] jump = at.clone();
            for (int c = 0; c < jump.length; c++) {
                jump[c] += 2 * stretch * first[c] + stretch * stretch * second[c];
            }
            double[] landed = Double.isFinite(fixed.logLikelihood(jump)) ? step(fixed, jump) : twice;
            double safe = fixed.logLikelihood(twice);
            boolean gained = fixed.logLikelihood(landed) >= safe - 1e-13 * Math.abs(safe);
            reach = gained ? Math.max(reach, 4 * stretch) : Math.max(2, stretch / 4);
            at = gained ? landed : twice;
        }
        throw Notice.of("not-converged", "EM did not settle in " + MOST_CYCLES + " cycles.")
                .mend("Use ", Setting.of("estimator", "ml"), ".")
                .undetermined();
    }

    /** A coefficient at its limit is infinite, and does not move. */
    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(c -> Double.isInfinite(a[c]) ? 0 : a[c] - b[c])
                .toArray();
    }

    private static double length(double[] v) {
        return Math.sqrt(Arrays.stream(v).map(x -> x * x).sum());
    }

    /** The gamma M-step: with ν = 1/α, it solves ln ν − ψ(ν) = mean(E[Z] − E[ln Z]) − 1. */
    static double nextLogAlpha(Problem problem, double[] coefficients) {
        int place = ((SeriesSystem) problem.model()).parts();
        double shape = Math.exp(-coefficients[problem.intercept(place)]);
        double sum = 0;
        double weights = 0;
        for (int row = 0; row < problem.sample().size(); row++) {
            double excess = expected(problem, row, problem.point(row, coefficients)) - 1;
            // E[ln Z] = ln E[Z] − gap(ν + δ).
            sum += problem.weight(row)
                    * (excess
                            - Math.log1p(excess)
                            + gap(shape + (problem.sample().kind(row) == Sample.Kind.EXACT ? 1 : 0)));
            weights += problem.weight(row);
        }
        double target = sum / weights;
        // gap(ν) lies between 1/(2ν) and 1/ν, so this scaling converges quickly.
        for (int i = 0; i < 60; i++) {
            shape *= gap(shape) / target;
        }
        return -Math.log(shape);
    }

    /** ln x − ψ(x), without the cancellation at large x. */
    private static double gap(double x) {
        double s = 1 / (x * x);
        return x > 100
                ? 0.5 / x + s * (1.0 / 12 - s * (1.0 / 120 - s / 252))
                : Math.log(x) - Special.logGamma(Jet.variable(x, 0, 1)).first(0);
    }
}
