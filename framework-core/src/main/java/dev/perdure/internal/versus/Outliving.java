package dev.perdure.internal.versus;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Link;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.FitPair;
import dev.perdure.internal.fit.LifeAtUse;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chance that a unit of one law outlasts one of another, ∫ S₁ dF₂, as a Stieltjes sum with Richardson's extrapolation. That needs no
 * density, and counts as a half the ties of units that fail at once or never. Its times stay those of the estimates, so it is smooth.
 */
final class Outliving {
    /** The log odds of the shares at which each law ends a stretch. They reach far, since bounds move the laws. */
    private static final double[] KNOTS = {-34, -24, -16, -11, -8, -6, -4.5, -3, -2, -1, 0, 1, 2, 3, 5, 9, 16, 30};

    /** Steps in a stretch. Every second one gives the coarser sum. */
    private static final int STEPS = 4;

    private final FitPair pair;
    private final LifeAtUse one;
    private final LifeAtUse other;
    private final double[] times;

    Outliving(FitPair pair, LifeAtUse one, LifeAtUse other) {
        this.pair = pair;
        this.one = one;
        this.other = other;
        Law scale = one.fitted();
        double[] knots = Stream.of(one.fitted(), other.fitted())
                .flatMapToDouble(law -> Arrays.stream(KNOTS)
                        .map(odds -> law.scaled(law.quantile(law.shareAt(Link.LOGIT.invert(odds))))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        this.times = IntStream.rangeClosed(0, STEPS * (knots.length - 1))
                .mapToDouble(i -> i % STEPS == 0
                        ? knots[i / STEPS]
                        : knots[i / STEPS] + (knots[i / STEPS + 1] - knots[i / STEPS]) * (i % STEPS) / STEPS)
                .map(scale::unscaled)
                .toArray();
    }

    Quantity quantity() {
        return new Quantity(
                at -> Link.LOGIT.apply(chance(survival(one, pair.head(at)), survival(other, pair.tail(at)))),
                at -> {
                    double[] own = survival(one, pair.head(at));
                    double[] theirs = survival(other, pair.tail(at));
                    double chance = chance(own, theirs);
                    // The two chances add up to 1, so each law's part is that of its own chance.
                    return Linear.scaled(
                            Linear.joined(
                                    gradient(one, pair.head(at), theirs),
                                    Linear.scaled(gradient(other, pair.tail(at), own), -1)),
                            1 / (chance * (1 - chance)));
                },
                Link.LOGIT::invert);
    }

    private double[] survival(LifeAtUse life, double[] coefficients) {
        Law law = life.law(coefficients);
        return Arrays.stream(times).map(time -> Math.exp(law.logSurvival(time))).toArray();
    }

    /** The other law's mass that counts with a law's survival at one time, in the sum over every so many times. */
    private static double weight(double[] theirs, int i, int stride) {
        double before = i < stride ? 1 : theirs[i - stride];
        double after = i + stride < theirs.length ? theirs[i + stride] : 0;
        return i % stride == 0 ? (before - after) / 2 : 0;
    }

    private static double weight(double[] theirs, int i) {
        return (4 * weight(theirs, i, 1) - weight(theirs, i, 2)) / 3;
    }

    private static double chance(double[] own, double[] theirs) {
        double sum = theirs.length == 0 ? 0.5 : (1 - theirs[0]) / 2;
        for (int i = 0; i < own.length; i++) {
            sum += weight(theirs, i) * own[i];
        }
        return Linear.clamp(sum, 0, 1);
    }

    private double[] gradient(LifeAtUse life, double[] coefficients, double[] theirs) {
        Law law = life.law(coefficients);
        Derivatives out = new Derivatives(law.size());
        double[] sum = new double[law.size()];
        for (int i = 0; i < times.length; i++) {
            law.model().logSurvival(times[i], law.variables(), out);
            double part = weight(theirs, i) * Math.exp(out.value());
            if (part != 0) {
                Linear.add(sum, 1, Law.gradient(out, law.size(), part));
            }
        }
        return life.use().chain(sum, coefficients);
    }
}
