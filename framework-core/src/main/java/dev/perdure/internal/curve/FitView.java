package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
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
import java.util.stream.IntStream;

/** What the curves of a fit share: its law at any condition, with Wald bands. */
final class FitView {
    static final int STEPS = 80;

    final Estimation fit;
    final Regression regression;
    final Questions questions;
    /** The use condition, or without one the first that was tested. */
    final double[] reference;

    final boolean hasUse;

    private final Bounder bounder;

    FitView(Estimation fit, Questions questions) {
        this.fit = fit;
        this.regression = fit.regression();
        this.questions = questions;
        this.hasUse =
                regression.factors().isEmpty() || !questions.use().values().isEmpty();
        this.reference =
                regression.encode(hasUse ? questions.use() : fit.tested().get(0), "use");
        this.bounder = Bounder.wald(fit.estimates(), questions.bounds().withSided(Bounds.Sided.TWO));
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

    Curve banded(double[] x, DoubleUnaryOperator y, DoubleFunction<Quantity> quantity) {
        List<Estimate> bounds =
                Arrays.stream(x).mapToObj(quantity).map(bounder::estimate).toList();
        return Curve.of(x, y)
                .withBand(
                        bounds.stream().mapToDouble(Estimate::lower).toArray(),
                        bounds.stream().mapToDouble(Estimate::upper).toArray());
    }
}
