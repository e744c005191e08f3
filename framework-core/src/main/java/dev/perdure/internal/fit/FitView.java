package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.curve.Curve;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the curves of a fit share: its law at any condition, with bands. */
public final class FitView {
    /** More groups of points than this cannot be told apart in one plot. */
    public static final int MOST_GROUPS = 8;

    private static final int STEPS = 80;

    /** A bound that needs a search is found at every so many steps. */
    private static final int KNOT = 5;

    public final Estimation fit;
    public final Regression regression;
    public final Questions questions;

    /** The use condition, or without one the first that was tested. */
    public final double[] reference;

    public final boolean hasUse;
    private @Nullable Bounder bounder;

    public FitView(Estimation fit, Questions questions) {
        this.fit = fit;
        this.regression = fit.regression();
        this.questions = questions;
        this.hasUse =
                regression.factors().isEmpty() || !questions.use().values().isEmpty();
        this.reference = regression
                .conditions()
                .encode(hasUse ? questions.use() : fit.tested().get(0), "use");
    }

    /** The reference, with one stress at another value. */
    public double[] referenceWith(int factor, double value) {
        double[] codes = reference.clone();
        codes[factor] = value;
        return codes;
    }

    public Law law(double[] codes) {
        return regression.place(codes).law(fit.estimates().coefficients);
    }

    /** Throws {@link UndeterminedException} for a fit that is only a bound. */
    public void checkEstimated() {
        if (!fit.hasEstimate()) {
            throw Notice.of("no-failures", "With no failures there is no fitted curve.")
                    .mend("Only the reliability has a bound.")
                    .undetermined();
        }
    }

    /** The time by which that share of the units that can fail have failed. */
    public static double reach(Law law, double share) {
        return Linear.clamp(
                law.quantile(share * law.everFailing()),
                law.model().plainTime() ? -Tolerances.HUGE : Tolerances.TINY,
                Tolerances.HUGE);
    }

    /** Even steps on the model's scale of time. */
    public double[] times(double from, double to) {
        Law law = law(reference);
        return Arrays.stream(steps(law.scaled(from), law.scaled(to)))
                .map(law::unscaled)
                .toArray();
    }

    public static double[] steps(double from, double to) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> from + (to - from) * i / STEPS)
                .toArray();
    }

    private synchronized Bounder bounder() {
        if (bounder == null) {
            bounder = BoundChoice.bounder(fit, questions.bounds().withSided(Bounds.Sided.TWO));
        }
        return bounder;
    }

    /** By the method that was asked for, and along that method's own centre if it has one. */
    public Curve banded(double[] x, DoubleUnaryOperator y, DoubleFunction<Quantity> quantity) {
        double[][] edges = bounder().band(Arrays.stream(x).mapToObj(quantity).toList(), KNOT);
        double[] line = new double[x.length];
        Arrays.setAll(line, i -> edges.length > 2 && !Double.isNaN(edges[2][i]) ? edges[2][i] : y.applyAsDouble(x[i]));
        return Curve.of(x, line).withBand(edges[0], edges[1]);
    }
}
