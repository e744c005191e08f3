package dev.perdure.internal.prior;

import dev.perdure.api.Link;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Each prior's density, and the posterior's of the same value. */
public final class PriorCurves {
    private static final int STEPS = 120;

    private PriorCurves() {}

    public static List<FitCurves.Learning> of(Estimation fit) {
        return fit.estimates().posterior().stream()
                .flatMap(draws -> NormalPrior.of(fit.regression()).stream()
                        .map(belief -> of(belief, draws.sorted(belief::value, 2048))))
                .toList();
    }

    private static FitCurves.Learning of(NormalPrior belief, double[] sorted) {
        // Wider than Silverman's rule, since posteriors are smooth.
        double width = 1.3
                * (PosteriorDraws.quantile(sorted, 0.75) - PosteriorDraws.quantile(sorted, 0.25))
                / 1.34
                * Math.pow(sorted.length, -0.2);
        return new FitCurves.Learning(
                belief.name,
                belief.link == Link.LOG,
                curve(
                        belief.link,
                        belief.mean - 3.3 * belief.sd,
                        belief.mean + 3.3 * belief.sd,
                        at -> bell((at - belief.mean) / belief.sd) / belief.sd),
                curve(
                        belief.link,
                        PosteriorDraws.quantile(sorted, 0.001) - 2 * width,
                        PosteriorDraws.quantile(sorted, 0.999) + 2 * width,
                        at -> Arrays.stream(sorted)
                                        .map(value -> bell((at - value) / width))
                                        .sum()
                                / sorted.length
                                / width));
    }

    private static double bell(double z) {
        return Math.abs(z) > 8 ? 0 : Statistics.normalDensity(z);
    }

    private static Curve curve(Link link, double from, double to, DoubleUnaryOperator density) {
        double[] places = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> from + (to - from) * i / STEPS)
                .toArray();
        return Curve.of(
                Arrays.stream(places).map(link::invert).toArray(),
                Arrays.stream(places).map(density).toArray());
    }
}
