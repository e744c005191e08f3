package dev.perdure.internal.bounds;

import dev.perdure.api.LocationScaleModel;
import dev.perdure.internal.fit.PosteriorDraws;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.regression.Regression;
import java.util.stream.DoubleStream;

/** Quantiles of a quantity over a posterior's draws. */
final class CredibleBounds implements BoundMethod {
    private final PosteriorDraws draws;
    private final Regression regression;

    CredibleBounds(PosteriorDraws draws, Regression regression) {
        this.draws = draws;
        this.regression = regression;
    }

    /** Where each value takes an integral or two, fewer draws must do. */
    private int most(Quantity quantity) {
        int effects = regression.spreads().map(NormalEffects::count).orElse(0);
        boolean isCostly = effects > 0 || regression.causes().size() > 1 || regression.isWear();
        return quantity.isLinear() || regression.model() instanceof LocationScaleModel
                ? draws.size()
                : effects == 2 ? 1024 : isCostly ? 2048 : 4096;
    }

    @Override
    public double bound(Quantity quantity, double z) {
        return bounds(quantity, z, Double.NaN)[0];
    }

    /** The median follows the two bounds. */
    @Override
    public double[] bounds(Quantity quantity, double lowerZ, double upperZ) {
        double[] sorted = draws.sorted(quantity::value, most(quantity));
        return DoubleStream.of(lowerZ, upperZ, 0)
                .map(z -> Double.isNaN(z) ? z : PosteriorDraws.quantile(sorted, Statistics.normalCdf(z)))
                .toArray();
    }
}
