package dev.perdure.internal.check;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import java.util.function.BiConsumer;

/** Compares a model's derivatives with central differences. */
final class Differences {
    /** What a difference at this step may be off by: relatively in a first derivative, and then by rounding in a first and in a second. */
    private static final double FIRST_ERROR = 2e-6;

    private static final double FIRST_ROUNDING = 1e-8;
    private static final double SECOND_ROUNDING = 1e-7;

    private Differences() {}

    static void check(Law law, String what, BiConsumer<Point, Derivatives> function) {
        Derivatives here = evaluate(law.variables(), law.size(), function);
        Check.close(
                evaluate(law.point(), law.size(), function).value(),
                here.value(),
                Tolerances.SUM_ROUNDING * Math.abs(here.value()),
                what + " without derivatives");
        List<Parameter> parameters = law.model().parameters();
        for (int i = 0; i < law.size(); i++) {
            double unit = unit(law, i);
            double step = Tolerances.FORWARD_STEP * unit;
            Derivatives above = evaluate(law.shifted(i, step).variables(), law.size(), function);
            Derivatives below = evaluate(law.shifted(i, -step).variables(), law.size(), function);
            double size = Math.abs(here.value()) + Math.abs(here.first(i)) * unit;
            Check.close(
                    here.first(i),
                    (above.value() - below.value()) / (2 * step),
                    (FIRST_ERROR * size + FIRST_ROUNDING) / unit,
                    "the derivative of " + what + " in " + parameters.get(i).name());
            for (int j = 0; j < law.size(); j++) {
                double second = (above.first(j) - below.first(j)) / (2 * step);
                double tolerance = Check.BY_DIFFERENCE * (Math.abs(second) + Math.abs(here.first(j)) / unit)
                        + SECOND_ROUNDING * (size + 0.1) / unit / unit(law, j);
                Check.close(
                        here.second(i, j),
                        second,
                        tolerance,
                        "the second derivative of " + what + " in "
                                + parameters.get(i).name() + " and "
                                + parameters.get(j).name());
            }
        }
    }

    private static double unit(Law law, int parameter) {
        boolean inTime = law.model().plainTime()
                && law.model().parameters().get(parameter).link() == Link.IDENTITY;
        return inTime ? law.quantile(0.75) - law.quantile(0.25) : 1;
    }

    private static Derivatives evaluate(Point at, int size, BiConsumer<Point, Derivatives> function) {
        // The engine reuses its room, so an entry that the model leaves unset must show.
        Derivatives out = new Derivatives(size);
        out.add(out, Double.NaN);
        function.accept(at, out);
        return out;
    }
}
