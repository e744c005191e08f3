package dev.perdure.internal.quantity;

import dev.perdure.api.Link;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The share of all failures after an age that one cause has. */
public final class CauseProbability {
    /** So many cycles are summed step by step. Later ones count at their mean rate, which moves a share by a fraction of its change in one cycle. */
    private static final int EXACT_CYCLES = 50;

    private final LinearPredictor place;
    private final int cause;
    private final int causes;
    private final double age;

    private CauseProbability(LinearPredictor place, int cause, int causes, double age) {
        this.place = place;
        this.cause = cause;
        this.causes = causes;
        this.age = age;
    }

    public static Quantity of(Regression regression, LinearPredictor place, int cause, double age) {
        CauseProbability share =
                new CauseProbability(place, cause, regression.causes().size(), age);
        return new Quantity(
                at -> share.logOdds(at, place.averaged(at)),
                at -> {
                    double[][] totals = share.totals(at, place.averaged(at), true);
                    double[] both =
                            Linear.plus(Linear.scaled(totals[0], 1 / totals[0][0]), -1 / totals[1][0], totals[1]);
                    return Linear.plus(
                            Arrays.copyOfRange(both, 1, both.length),
                            1,
                            place.throughAverage(at, mean -> share.logOdds(at, mean)));
                },
                Link.LOGIT::invert);
    }

    private double logOdds(double[] at, LinearPredictor averaged) {
        double[][] totals = totals(at, averaged, false);
        return Math.log(totals[0][0] / totals[1][0]);
    }

    /** As {@link Causes#totals} has them, with gradients in the coefficients. */
    private double[][] totals(double[] at, LinearPredictor averaged, boolean withGradients) {
        Law law = place.law(at);
        double end = Causes.end(law, age);
        double cycle = place.cycle();
        double turn = cycle > 0 && Double.isFinite(cycle) ? (Math.ceil(age / cycle) + EXACT_CYCLES) * cycle : end;
        double[][] totals = part(place, at, age, Math.min(turn, end), withGradients);
        if (turn < end) {
            double late = Math.exp(law.logBetween(turn, end) - law.logBetween(age, end));
            Linear.add(totals, -late, totals);
            Linear.add(totals, late, part(averaged, at, turn, end, withGradients));
        }
        return totals;
    }

    private double[][] part(LinearPredictor under, double[] at, double from, double to, boolean withGradients) {
        return Arrays.stream(Causes.totals(under.law(at), cause, causes, from, to, withGradients))
                .map(side -> DoubleStream.concat(
                                DoubleStream.of(side[0]),
                                Arrays.stream(under.chain(Arrays.copyOfRange(side, 1, side.length), at)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
