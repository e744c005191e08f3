package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.quantity.StressForLife;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The load for each life. Found that way round, a curve levels off at a limit, where the life for each load would end. */
final class SnPlot {
    /** Room before the first time and after the last, as factors. The question is usually about a longer life than any test's. */
    private static final double BEFORE = 2;

    private static final double AFTER = 10;

    /** Without data, lives run from where this share has failed at the highest load, over so many times as long. */
    private static final double EARLY = 0.01;

    private static final double SPAN = 1e4;

    private SnPlot() {}

    static FitCurves.SnCurves of(FitView view, DataCurves data, int load) {
        Curve failures = turned(data.against(load, true));
        Curve survivors = turned(data.against(load, false));
        double highest = view.fit.tested().stream()
                .mapToDouble(at -> view.regression.conditions().encode(at, "data")[load])
                .max()
                .orElseThrow();
        double[] start = view.referenceWith(load, highest);
        double early = FitView.reach(view.law(start), EARLY);
        DoubleSummaryStatistics lives = Stream.of(
                        failures.x(),
                        survivors.x(),
                        failures.x().length == 0 ? new double[] {early, SPAN * early} : new double[0],
                        new double[] {view.questions.targetLife()})
                .flatMapToDouble(Arrays::stream)
                .filter(life -> life > 0 && Double.isFinite(life))
                .summaryStatistics();
        double[] times = Arrays.stream(
                        FitView.steps(Math.log(lives.getMin() / BEFORE), Math.log(lives.getMax() * AFTER)))
                .map(Math::exp)
                .toArray();
        double p = view.questions.quantiles().isEmpty()
                ? 0.1
                : view.questions.quantiles().get(0);
        Map<Double, Curve> quantiles = new HashMap<>();
        for (double share : new double[] {
            p, 0.5, BigDecimal.ONE.subtract(BigDecimal.valueOf(p)).doubleValue()
        }) {
            DoubleFunction<Quantity> strength =
                    life -> new StressForLife(view.regression, load, start, share, life).quantity();
            DoubleUnaryOperator line =
                    life -> strength.apply(life).natural(strength.apply(life).value(view.fit.estimates().coefficients));
            quantiles.computeIfAbsent(
                    share, each -> quantiles.isEmpty() ? view.banded(times, line, strength) : Curve.of(times, line));
        }
        return new FitCurves.SnCurves(quantiles, p, failures, survivors);
    }

    private static Curve turned(Curve curve) {
        return Curve.of(curve.y(), curve.x());
    }
}
