package dev.perdure.internal.check;

import dev.perdure.api.PathModel;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;

/** The contract of a path. Its life distribution is the engine's, so only the path itself can be wrong. */
final class PathChecks {
    private PathChecks() {}

    /** At times up to that for which it was started. */
    static void run(PathModel path, Law law, double end) {
        double start = ReadingLaw.truth(law, 0);
        double whole = ReadingLaw.truth(law, end) - start;
        if (!(whole > 0) || Double.isInfinite(whole)) {
            throw new AssertionError(
                    "the rise by " + end + " is " + whole + ", and the start was asked for one above 0");
        }
        Check.close(ReadingLaw.truth(law, 1e-30 * end), start, 1e-3 * whole, "the true reading just after time 0");
        for (double share : new double[] {0.01, 0.3, 1}) {
            double time = share * end;
            double slope = (ReadingLaw.truth(law, time * (1 + 1e-5)) - ReadingLaw.truth(law, time * (1 - 1e-5)))
                    / (2e-5 * time);
            if (!(slope >= 0)) {
                throw new AssertionError("the rise falls at " + time);
            }
            Check.close(
                    path.speed(time, law.point()), slope, 1e-5 * (slope + whole / end), "the slope in time at " + time);
            double reading = ReadingLaw.reading(law, time, 0.7);
            Differences.check(
                    law,
                    "the density of a reading at " + time,
                    (at, out) -> path.logReadingDensity(time, reading, at, out));
        }
    }
}
