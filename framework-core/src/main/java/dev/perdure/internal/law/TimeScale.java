package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Roots;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds out from a model itself how a parameter is related to time. */
public final class TimeScale {
    private static final double STEP = 0.25;

    private TimeScale() {}

    /** The life that a parameter is about: its own cause's, if it is named after one. */
    public static LifeModel movedBy(LifeModel model, List<String> causes, String parameter) {
        return IntStream.range(0, causes.size())
                .filter(cause -> parameter.endsWith("[" + causes.get(cause) + "]"))
                .mapToObj(cause -> ((CompetingModel) model).alone(cause))
                .findFirst()
                .orElse(model);
    }

    /** 1 for a parameter that is a time, −1 for a rate, and 0 for any other. */
    public static int powerOfTime(Law law, int parameter) {
        Parameter declared = law.model().parameters().get(parameter);
        if (law.model().plainTime()) {
            return law.model() instanceof LocationScaleModel ? 1 : 0;
        }
        if (declared.link() != Link.LOG || declared.acceleration() == Parameter.Acceleration.NONE) {
            return 0;
        }
        double elasticity = elasticity(law, parameter);
        return Math.abs(Math.abs(elasticity) - 1) < 1e-6 ? (int) Math.signum(elasticity) : 0;
    }

    /**
     * How far the logarithm of life moves with a link-scale parameter; NaN unless that is the same for all of the life
     * distribution. For a process it is the time at which the mean path reaches a given change that counts.
     */
    public static double elasticity(Law law, int parameter) {
        Law moved = law.shifted(parameter, STEP);
        if (law.model() instanceof DegradationModel process) {
            double life = law.quantile(0.5);
            double[] slopes = DoubleStream.of(life / 2, life)
                    .map(time -> {
                        double change = process.meanIncrement(0, time, law.point());
                        return (Roots.rising(
                                                y -> Math.log(
                                                        process.meanIncrement(0, Math.exp(y), moved.point()) / change),
                                                Math.log(time),
                                                STEP,
                                                Law.REACH,
                                                1e-13)
                                        - Math.log(time))
                                / STEP;
                    })
                    .toArray();
            return common(slopes);
        }
        double failing = law.cdf(1e300);
        return common(DoubleStream.of(0.05 * failing, 0.7 * failing)
                .map(p -> Math.log(moved.quantile(p) / law.quantile(p)) / STEP)
                .toArray());
    }

    /** The same from one point of the distribution, and smooth enough to take differences of. */
    public static double localElasticity(Law law, int parameter) {
        if (law.model() instanceof DegradationModel process) {
            double change = process.meanIncrement(0, 1, law.point());
            return -Math.log(process.meanIncrement(
                                    0, 1, law.shifted(parameter, STEP).point())
                            / change)
                    / Math.log(process.meanIncrement(0, Math.exp(STEP), law.point()) / change);
        }
        return law.quantileGradient(law.cdf(1e300) / 2)[parameter];
    }

    private static double common(double[] slopes) {
        return Math.abs(slopes[0] - slopes[1]) < 1e-7 * Math.abs(slopes[0]) ? slopes[0] : Double.NaN;
    }
}
