package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.PathModel;
import dev.perdure.api.Point;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One reading of a unit, at constant stress or under a profile. */
public final class ReadingLaw {
    private ReadingLaw() {}

    /** The path of a unit's own model, if it has one. */
    public static Optional<PathModel> pathOf(LifeModel model) {
        return (model instanceof CumulativeExposure exposed ? exposed.beneath() : model) instanceof PathModel path
                ? Optional.of(path)
                : Optional.empty();
    }

    static void logDensity(LifeModel model, PathModel path, double time, double reading, Point at, Derivatives out) {
        if (!(model instanceof CumulativeExposure exposed)) {
            path.logReadingDensity(time, reading, at, out);
        } else if (time == 0
                || !exposed.evaluate(
                        0, time, at, (point, into) -> path.logReadingDensity(time, reading, point, into), out)) {
            exposed.evaluateUnworn(at, (point, into) -> path.logReadingDensity(0, reading, point, into), out);
        }
    }

    /** The true response at a time. */
    public static double truth(Law law, double time) {
        Point worn = law.model() instanceof CumulativeExposure exposed && time > 0
                ? exposed.over(0, time, law.point())
                : law.point();
        return pathOf(law.model())
                .orElseThrow()
                .truth(worn == null ? 0 : time, worn == null ? law.point() : worn)
                .value();
    }

    /** A row's random change for a process, or its random reading for a path. */
    public static double draw(Law law, double from, double to, RandomGenerator random) {
        return pathOf(law.model()).isPresent()
                ? reading(law, to, random.nextGaussian())
                : law.sampleIncrement(from, to, random);
    }

    public static double noise(Law law) {
        return law.point().value(pathOf(law.model()).orElseThrow().parameters().size() - 1);
    }

    /** The reading that is so many times the noise off the truth. */
    public static double reading(Law law, double time, double z) {
        return pathOf(law.model()).orElseThrow().reading(truth(law, time) + z * noise(law));
    }
}
