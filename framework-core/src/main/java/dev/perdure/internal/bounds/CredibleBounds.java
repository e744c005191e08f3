package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Statistics;
import java.util.Arrays;

/** Quantiles of a quantity over a posterior's draws. */
public final class CredibleBounds implements BoundMethod {
    private final PosteriorDraws draws;
    private final int affordable;

    /** A quantity that is not linear is taken at no more than so many draws. */
    public CredibleBounds(PosteriorDraws draws, int affordable) {
        this.draws = draws;
        this.affordable = affordable;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        double[] sorted = draws.sorted(quantity::value, quantity.isLinear() ? draws.size() : affordable);
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : PosteriorDraws.quantile(sorted, Statistics.normalCdf(z)))
                .toArray();
    }

    @Override
    public boolean hasOwnCentre() {
        return true;
    }
}
