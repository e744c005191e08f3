package dev.perdure.internal.lives;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Point;
import dev.perdure.internal.fit.FutureEvents;
import dev.perdure.internal.law.CauseChances;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A working unit's chance of failing in a span of time. */
final class FutureFailures implements FutureEvents {
    /** A Nevada chart of a hundred months has about half as many intervals. */
    private static final int MOST_REMEMBERED = 10_000;

    /** Units whose ages lie on a grid pass through the same intervals, and a cause's chance in one is an integral. */
    private record Interval(LinearPredictor place, int cause, double from, double to) {}

    private final Map<Interval, Derivatives> remembered = new HashMap<>();
    private final Map<Interval, double[]> byCause = new HashMap<>();
    private final Regression regression;

    FutureFailures(Regression regression) {
        this.regression = regression;
    }

    @Override
    public List<String> causes() {
        return regression.causes();
    }

    @Override
    public Mean of(LinearPredictor place, double age, double[] coefficients, boolean withGradients) {
        return withGradients
                ? differentiated(place, age, coefficients)
                : plain(place, age, place.unitLaw(coefficients));
    }

    /** A forecast takes this at thousands of draws, so the causes share one quadrature. */
    private Mean plain(LinearPredictor place, double age, Law law) {
        double alive = law.logSurvival(age);
        return (cause, from, to, gradient) -> {
            if (cause < 0) {
                return Math.exp(law.logBetween(from, to) - alive);
            }
            Interval interval = new Interval(place, -1, from, to);
            double[] known = byCause.get(interval);
            if (known == null) {
                known = CauseChances.logWithin(law, causes().size(), from, to);
                if (byCause.size() >= MOST_REMEMBERED) {
                    byCause.clear();
                }
                byCause.put(interval, known);
            }
            return Math.exp(known[cause] - alive);
        };
    }

    private Mean differentiated(LinearPredictor place, double age, double[] coefficients) {
        Law law = place.law(coefficients);
        Censoring censoring =
                place.isSteady() ? new Censoring(law.model(), regression.parameters()) : new Censoring(law.model());
        Point at = law.variables();
        Derivatives alive = new Derivatives(law.size());
        Derivatives fails = new Derivatives(law.size());
        censoring.between(-1, age, Double.POSITIVE_INFINITY, at, alive);
        return (cause, from, to, gradient) -> {
            fails.set(0);
            fails.add(between(new Interval(place, cause, from, to), censoring, law.size(), at), 1);
            fails.add(alive, -1);
            double chance = Math.exp(fails.value());
            if (chance > 0) {
                Linear.add(gradient, chance, place.chain(Law.gradient(fails, law.size(), 1), coefficients));
            }
            return chance;
        };
    }

    private Derivatives between(Interval interval, Censoring censoring, int size, Point at) {
        Derivatives known = interval.cause < 0 ? null : remembered.get(interval);
        if (known == null) {
            known = new Derivatives(size);
            censoring.between(interval.cause, interval.from, interval.to, at, known);
            if (interval.cause >= 0 && remembered.size() < MOST_REMEMBERED) {
                remembered.put(interval, known);
            }
        }
        return known;
    }

    /** That of the one binomial with the same mean and variance. */
    @Override
    public double trials(double expected, double squares) {
        return squares > 0 ? expected * expected / squares : 1;
    }
}
