package dev.perdure.internal.check;

import dev.perdure.api.PathModel;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.simulate.Arm;
import dev.perdure.internal.simulate.Drawing;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Gauge;
import java.util.List;
import java.util.stream.IntStream;

/** The contract of a path. Its life distribution is the engine's, so only the path itself can be wrong. */
final class PathContract extends Contract {
    /** At this share of its time a path has made less than that share of its rise, even as the tenth root of time. */
    private static final double JUST_AFTER_START = 1e-30;

    private static final double NO_RISE_YET = 1e-3;

    private final PathModel path;

    PathContract(Catalog catalog, Choice choice) {
        super(catalog, choice, new Gauge(false, true, 0), 1);
        this.path = (PathModel) model;
    }

    @Override
    List<Check> checks() {
        return List.of(forEachLaw(
                "the path starts at 0, never falls, and has the right derivatives",
                law -> rises(law, GUESSES.get(laws.indexOf(law)).life())));
    }

    /** Six ages, and a twentieth of the guessed noise. */
    @Override
    Drawing test(double[] truth) {
        truth[truth.length - 1] -= 3;
        return new Drawing(
                regression,
                truth,
                IntStream.rangeClosed(0, 5)
                        .mapToObj(age ->
                                new Arm(new double[1], 2000, GUESSES.get(0).life() * age / 5))
                        .toList(),
                0);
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
