package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The causes of one life distribution, whose model must tell them apart. */
public final class Causes {
    /** Failures are summed until all but this share have come. */
    private static final double LEFT_OUT = 1e-12;

    private Causes() {}

    /** The life that a cause alone would give; the model itself for −1. */
    public static LifeModel alone(LifeModel model, int cause) {
        return cause < 0 ? model : ModelForm.causes(model).orElseThrow().alone(cause);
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

    /**
     * The chance of failing after an age by a cause and by any other, summed apart so that neither loses its digits near 1.
     * Adds the gradient of the logarithm of their ratio, if asked.
     */
    public static double[] totals(Law law, int cause, int causes, double age, double @Nullable [] logOddsGradient) {
        CompetingModel model = ModelForm.causes(law.model()).orElseThrow();
        Point at = logOddsGradient == null ? law.point() : law.variables();
        Derivatives out = new Derivatives(law.size());
        double[] totals = new double[2];
        double[][] slopes = new double[2][law.size()];
        double end = age + law.after(age).quantile(1 - LEFT_OUT);
        FailureQuadrature.visit(
                law, age > 0 ? age : Double.NEGATIVE_INFINITY, Math.min(end, Tolerances.HUGE), (time, weight) -> {
                    double logDensity = law.logDensity(time);
                    for (int each = 0; each < causes; each++) {
                        model.logCauseDensity(each, time, at, out);
                        double part = weight * Math.exp(out.value() - logDensity);
                        int side = each == cause ? 0 : 1;
                        totals[side] += part;
                        Linear.add(slopes[side], part, Law.gradient(out, law.size(), 1));
                    }
                });
        if (logOddsGradient != null) {
            Linear.add(logOddsGradient, 1 / totals[0], slopes[0]);
            Linear.add(logOddsGradient, -1 / totals[1], slopes[1]);
        }
        return totals;
    }
}
