package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the curves of a fit share: its law at any condition, with bands. */
final class FitView {
    static final int STEPS = 80;

    /** A bound that needs a search is found at every so many steps. */
    private static final int KNOT = 5;

    final Estimation fit;
    final Regression regression;
    final Questions questions;
    /** The use condition, or without one the first that was tested. */
    final double[] reference;

    final boolean hasUse;

    private @Nullable Bounder bounder;

    FitView(Estimation fit, Questions questions) {
        this.fit = fit;
        this.regression = fit.regression();
        this.questions = questions;
        this.hasUse =
                regression.factors().isEmpty() || !questions.use().values().isEmpty();
        this.reference = regression
                .conditions()
                .encode(hasUse ? questions.use() : fit.tested().get(0), "use");
    }

    Law law(double[] codes) {
        return regression.place(codes).law(fit.estimates().coefficients);
    }

    /** The time by which that share of the units that can fail have failed. */
    static double reach(Law law, double share) {
        return Linear.clamp(law.quantile(share * law.cdf(1e300)), law.model().plainTime() ? -1e300 : 1e-300, 1e300);
    }

    /** Even steps on the model's scale of time. */
    double[] times(double from, double to) {
        Law law = law(reference);
        return Arrays.stream(steps(law.scaled(from), law.scaled(to)))
                .map(law::unscaled)
                .toArray();
    }

    static double[] steps(double from, double to) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> from + (to - from) * i / STEPS)
                .toArray();
    }

    private synchronized Bounder bounder() {
        if (bounder == null) {
            bounder = Bounder.of(fit, questions.bounds().withSided(Bounds.Sided.TWO));
        }
        return bounder;
    }

    /** By the method that was asked for. Between knots, a bound keeps its distance from the estimate in standard errors. */
    Curve banded(double[] x, DoubleUnaryOperator y, DoubleFunction<Quantity> quantity) {
        Bounds.Method method = questions.bounds().method();
        boolean isPosterior = fit.estimates().posterior().isPresent();
        int knot = isPosterior || method == Bounds.Method.LIKELIHOOD || method == Bounds.Method.CALIBRATED ? KNOT : 1;
        List<Quantity> all = Arrays.stream(x).mapToObj(quantity).toList();
        List<double[]> atKnots = bounder()
                .working(IntStream.rangeClosed(0, STEPS / knot)
                        .mapToObj(k -> all.get(k * knot))
                        .toList());
        double[] at = fit.estimates().coefficients;
        // Under a posterior the line is one of medians, and so a third edge.
        double[][] edges = new double[isPosterior ? 3 : 2][x.length];
        double[] values = knot == 1
                ? new double[0]
                : all.stream().mapToDouble(each -> each.value(at)).toArray();
        double[] errors = knot == 1
                ? values
                : all.stream()
                        .mapToDouble(each -> fit.estimates().standardError(each.gradient(at)))
                        .toArray();
        for (int i = 0; i < x.length; i++) {
            int below = i / knot;
            for (int side = 0; side < edges.length; side++) {
                int edge = side;
                IntToDoubleFunction distance = k -> (atKnots.get(k)[edge] - values[k * knot]) / errors[k * knot];
                double past = (double) (i % knot) / knot;
                edges[side][i] = all.get(i)
                        .natural(
                                past == 0
                                        ? atKnots.get(below)[side]
                                        : values[i]
                                                + errors[i]
                                                        * ((1 - past) * distance.applyAsDouble(below)
                                                                + past * distance.applyAsDouble(below + 1)));
            }
        }
        return (isPosterior
                        ? Curve.of(
                                x,
                                IntStream.range(0, x.length)
                                        .mapToDouble(
                                                i -> Double.isNaN(edges[2][i]) ? y.applyAsDouble(x[i]) : edges[2][i])
                                        .toArray())
                        : Curve.of(x, y))
                .withBand(edges[0], edges[1]);
    }
}
