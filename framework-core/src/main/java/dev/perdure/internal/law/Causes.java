package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The causes of one life distribution, whose model must tell them apart. */
public final class Causes {
    /** Failures are summed until all but this share have come. */
    private static final double LEFT_OUT = 1e-12;

    private Causes() {}

    /** The life that a cause alone would give; the model itself for −1. */
    public static LifeModel alone(LifeModel model, int cause) {
        if (cause < 0) {
            return model;
        }
        LifeModel alone = ModelForm.causes(model).orElseThrow().alone(cause);
        return ModelForm.causes(alone).isPresent() ? new OneCause(alone) : alone;
    }

    /** The cause of a failure at this time, at random. */
    public static int sample(Law law, int causes, double time, RandomGenerator random) {
        int cause = 0;
        for (double left = random.nextDouble(); cause < causes - 1; cause++) {
            left -= share(law, cause, time);
            if (left < 0) {
                break;
            }
        }
        return cause;
    }

    /** The chance that a failure at this time is by that cause. */
    public static double share(Law law, int cause, double time) {
        Derivatives out = new Derivatives(law.size());
        ModelForm.causes(law.model()).orElseThrow().logCauseDensity(cause, time, law.point(), out);
        return Math.exp(out.value() - law.logDensity(time));
    }

    /** When all but a trace of the units that are working at an age have failed. */
    public static double end(Law law, double age) {
        return Math.min(age + law.after(age).quantile(1 - LEFT_OUT), Tolerances.HUGE);
    }

    /**
     * The shares of the failures in (from, to] that are by a cause and by any other, summed apart so that neither loses its digits near 1.
     * Each is followed by the share times the gradient of the logarithm of its chance, which is 0 unless asked for.
     */
    public static double[][] totals(Law law, int cause, int causes, double from, double to, boolean withGradients) {
        double[][] totals = new double[2][1 + law.size()];
        if (!withGradients && ModelForm.exposure(law.model()).breaks(from, to).length > 0) {
            double[] logChances = CauseChances.logWithin(law, causes, from, to);
            double logTotal = law.logBetween(from, to);
            IntStream.range(0, causes)
                    .forEach(each -> totals[each == cause ? 0 : 1][0] += Math.exp(logChances[each] - logTotal));
            return totals;
        }
        CompetingModel model = ModelForm.causes(law.model()).orElseThrow();
        Point at = withGradients ? law.variables() : law.point();
        Derivatives out = new Derivatives(law.size());
        FailureQuadrature.visitDensities(
                law, from > 0 ? from : Double.NEGATIVE_INFINITY, to, (time, weight, logDensity) -> {
                    for (int each = 0; each < causes; each++) {
                        model.logCauseDensity(each, time, at, out);
                        double part = weight * Math.exp(out.value() - logDensity);
                        double[] side = totals[each == cause ? 0 : 1];
                        side[0] += part;
                        for (int i = 1; i < side.length; i++) {
                            side[i] += part * out.first(i - 1);
                        }
                    }
                });
        return totals;
    }

    /** The logarithm of the sum of the causes' densities, with its derivatives. */
    public static void logTotalDensity(CompetingModel model, int causes, double time, Point at, Derivatives out) {
        if (!ParameterValues.hasDerivatives(at)) {
            double total = Double.NEGATIVE_INFINITY;
            for (int cause = 0; cause < causes; cause++) {
                model.logCauseDensity(cause, time, at, out);
                double top = Math.max(total, out.value());
                total = Double.isFinite(top) ? top + Math.log1p(Math.exp(Math.min(total, out.value()) - top)) : top;
            }
            out.set(total);
            return;
        }
        int size = model.parameters().size();
        List<Derivatives> parts =
                Stream.generate(() -> new Derivatives(size)).limit(causes).toList();
        IntStream.range(0, causes).forEach(cause -> model.logCauseDensity(cause, time, at, parts.get(cause)));
        double top = parts.stream().mapToDouble(Derivatives::value).max().orElseThrow();
        out.set(top);
        if (Double.isFinite(top)) {
            out.set(0);
            parts.stream()
                    .filter(part -> Double.isFinite(part.value()))
                    .forEach(part -> Moments.add(out, part, size, Math.exp(part.value() - top)));
            Moments.takeLogarithm(out, size);
            out.set(out.value() + top, out.first(0), out.second(0, 0));
        }
    }
}
