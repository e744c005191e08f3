package dev.perdure.internal.law;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The mean of a life distribution, by the trapezoid rule after y = median + spread × sinh v, which reaches far into both tails in few steps. */
public final class MeanLife {
    /** The rule converges geometrically, and at this step is exact to rounding for any smooth law. */
    private static final double STEP = 1.0 / 16;

    /** At this v, y is 10¹⁷ spreads out. */
    private static final double FURTHEST = 40;

    /** From this v on, a part that is below rounding ends its side. Nearer in, a part may be small by chance. */
    private static final double IN_THE_TAIL = 2;

    private static final double NEGLIGIBLE = 1e-14;

    private final Law law;
    private final boolean plainTime;
    private final double origin;
    private final double working;
    private final double centre;
    private final double spread;
    private final double @Nullable [] gradient;
    private double sum;

    private MeanLife(Law law, double @Nullable [] gradient) {
        this.law = law;
        this.gradient = gradient;
        this.plainTime = law.model().plainTime();
        this.origin = law.supportStart();
        // Units that have failed from new add nothing, and would put a quartile at no time at all.
        this.working = 1 - law.failedFromNew();
        DoubleUnaryOperator reached = part -> law.scaled(law.quantile(1 - working * (1 - part)) - origin);
        this.centre = reached.applyAsDouble(0.5);
        this.spread = reached.applyAsDouble(0.75) - reached.applyAsDouble(0.25);
    }

    public static double integrated(Law law) {
        return new MeanLife(law, null).integrate();
    }

    /** The gradient of the logarithm of the mean, where that is integrated on log time; otherwise empty. */
    public static Optional<double[]> logGradient(Law law) {
        if (law.model().plainTime()
                || law.supportStart() > 0
                || law.model().mean(law.point()).isPresent()) {
            return Optional.empty();
        }
        double[] gradient = new double[law.size()];
        MeanLife mean = new MeanLife(law, gradient);
        double total = Double.isFinite(mean.integrate()) ? mean.sum : Double.NaN;
        Arrays.setAll(gradient, i -> gradient[i] / total);
        return Optional.of(gradient);
    }

    private double integrate() {
        if (working < NEGLIGIBLE) {
            return 0;
        }
        if (!Double.isFinite(centre + spread)) {
            return centre + spread > 0 || centre > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        if (!addSide(-1) || !addSide(1)) {
            return Double.POSITIVE_INFINITY;
        }
        return plainTime ? centre + sum : origin + Math.exp(centre) * sum;
    }

    /** False if the tail is still heavy at the largest time. */
    private boolean addSide(int side) {
        for (int k = side < 0 ? 1 : 0; k < FURTHEST / STEP; k++) {
            double y = centre + spread * Math.sinh(side * k * STEP);
            if (!plainTime && y > Tolerances.LOG_HUGE) {
                return false;
            }
            double height = plainTime
                    ? (y - centre) * Math.exp(law.logDensity(y))
                    : Math.exp(law.logSurvival(origin + Math.exp(y)) + y - centre);
            double part = height * spread * Math.cosh(k * STEP) * STEP;
            sum += part;
            if (gradient != null && part > 0) {
                Linear.add(gradient, part, law.logSurvivalGradient(Math.exp(y)));
            }
            if (k * STEP > IN_THE_TAIL && Math.abs(part) <= NEGLIGIBLE * (Math.abs(sum) + (plainTime ? spread : 0))) {
                break;
            }
        }
        return true;
    }
}
