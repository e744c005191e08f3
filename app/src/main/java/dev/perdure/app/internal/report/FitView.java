package dev.perdure.app.internal.report;

import dev.perdure.app.internal.chart.Axis;
import dev.perdure.app.internal.chart.Series;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** What the plots of a fit share: its curves at any condition, with Wald bands. */
final class FitView {
    static final int STEPS = 80;

    final Fitted fit;
    final Regression regression;
    final Questions questions;
    /** The use condition, or without one the first that was tested. */
    final double[] reference;

    final boolean hasUse;
    final String bandLabel;

    private final String unit;
    private final Bounder bounder;

    FitView(Fitted fit, Questions questions, String timeUnit) {
        this.fit = fit;
        this.regression = fit.regression();
        this.questions = questions;
        this.unit = timeUnit;
        this.hasUse =
                regression.factors().isEmpty() || !questions.use().values().isEmpty();
        this.reference =
                regression.encode(hasUse ? questions.use() : fit.tested().get(0), "use");
        this.bounder = Bounder.wald(fit.estimates(), questions.bounds().withSided(Bounds.Sided.TWO));
        this.bandLabel = Digits.percent(questions.bounds().confidence()) + " Wald band";
    }

    Law law(double[] codes) {
        return regression.place(codes).law(fit.estimates().coefficients);
    }

    String label(double[] codes) {
        return regression.decode(codes).toString();
    }

    /** Such as " at celsius = 50". */
    String atReference() {
        return label(reference).isEmpty() ? "" : " at " + label(reference);
    }

    String timeTitle(String what) {
        return what + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    String span(double length) {
        return length == 1 ? "unit of time" : Digits.of(length) + " " + (unit.isEmpty() ? "time units" : unit);
    }

    Axis timeAxis(String what) {
        return regression.model().plainTime() ? Axis.linear(timeTitle(what)) : Axis.log(timeTitle(what));
    }

    Estimate estimate(Quantity quantity) {
        return bounder.estimate(quantity);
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

    Series band(int colour, double[] x, DoubleFunction<Quantity> quantity) {
        List<Estimate> bounds =
                Arrays.stream(x).mapToObj(quantity).map(this::estimate).toList();
        return Series.between(
                Series.Mark.BAND,
                bandLabel,
                colour,
                x,
                bounds.stream().mapToDouble(Estimate::lower).toArray(),
                bounds.stream().mapToDouble(Estimate::upper).toArray());
    }
}
