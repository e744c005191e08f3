package dev.perdure.internal.check;

import dev.perdure.api.PathModel;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import java.util.List;
import java.util.stream.IntStream;

/** The contract of a path. Its life distribution is the engine's, so only the path itself can be wrong. */
final class PathContract extends Contract {
    /** At this share of its time a path has made less than that share of its rise, even as the tenth root of time. */
    private static final double JUST_AFTER_START = 1e-30;

    private static final double NO_RISE_YET = 1e-3;

    /** On the link scale. */
    private static final double[] FAR_STEPS = {-1.5, 0, 1.5};

    private final PathModel path;

    PathContract(Catalog catalog, Choice choice) {
        super(catalog, choice, new Gauge(false, true, 0), 1);
        this.path = (PathModel) model;
    }

    @Override
    List<Check> checks() {
        return List.of(
                forEachLaw(
                        "the path starts at 0, never falls, and has the right derivatives",
                        law -> rises(law, GUESSES.get(laws.indexOf(law)).life())),
                forEachLaw(
                        "far beyond the test the path is still a number, and once infinite stays so",
                        law -> lasts(law, GUESSES.get(laws.indexOf(law)).life())));
    }

    /** With a twentieth of the guessed noise. */
    @Override
    double[] trueValues() {
        double[] truth = super.trueValues();
        truth[truth.length - 1] -= 3;
        return truth;
    }

    /** Six ages. */
    @Override
    TestDesign test(KnownTruth known) {
        List<Condition> conditions = conditions();
        return new TestDesign(
                conditions.stream()
                        .flatMap(at -> IntStream.rangeClosed(0, 5)
                                .mapToObj(age -> new TestDesign.Level(
                                        at,
                                        2000 / conditions.size(),
                                        GUESSES.get(0).life() * age / 5)))
                        .toList(),
                0);
    }

    /** Random effects and searches take each parameter far from its start, and lives are looked for at any time. */
    private void lasts(Law start, double end) {
        for (int p = 0; p < path.startPlace(); p++) {
            for (double step : FAR_STEPS) {
                Law law = start.shifted(p, step);
                double before = truth(law, 0);
                for (double time = end / 10; time < Tolerances.HUGE; time *= Math.max(2, Math.sqrt(time / end))) {
                    double now = truth(law, time);
                    if (!(now >= before - Tolerances.SUM_ROUNDING * Math.abs(now)) && now != Double.POSITIVE_INFINITY) {
                        throw new AssertionError("with "
                                + regression.parameterNames().get(p) + " at "
                                + Digits.of(law.point().value(p))
                                + ", the true reading at " + Digits.of(time) + " is " + now + ", after " + before
                                + ". Past a blow-up, return infinity");
                    }
                    before = now;
                }
            }
        }
    }

    private double truth(Law law, double time) {
        return path.truth(time, law.point()).value();
    }

    /** At times up to that for which it was started. */
    private void rises(Law law, double end) {
        double start = truth(law, 0);
        double whole = truth(law, end) - start;
        if (!(whole > 0) || Double.isInfinite(whole)) {
            throw new AssertionError(
                    "the rise by " + end + " is " + whole + ", and the start was asked for one above 0");
        }
        Check.close(
                truth(law, JUST_AFTER_START * end), start, NO_RISE_YET * whole, "the true reading just after time 0");
        for (double share : new double[] {0.01, 0.3, 1}) {
            double time = share * end;
            double slope = (truth(law, time * (1 + Tolerances.CENTRAL_STEP))
                            - truth(law, time * (1 - Tolerances.CENTRAL_STEP)))
                    / (2 * Tolerances.CENTRAL_STEP * time);
            if (!(slope >= 0)) {
                throw new AssertionError("the rise falls at " + time);
            }
            Check.close(
                    path.speed(time, law.point()),
                    slope,
                    Check.BY_DIFFERENCE * (slope + whole / end),
                    "the slope in time at " + time);
            double reading = path.reading(truth(law, time) + 0.7 * law.point().value(law.size() - 1));
            Differences.check(
                    law,
                    "the density of a reading at " + time,
                    (at, out) -> path.logReadingDensity(time, reading, at, out));
        }
    }
}
