package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import java.util.Arrays;

/** Quantiles of a quantity over a posterior's draws. */
public final class CredibleBounds implements BoundMethod {
    private final PosteriorDraws draws;
    private final int affordable;
    private final Workers workers;

    /** A quantity that is not linear is taken at no more than so many draws. */
    public CredibleBounds(PosteriorDraws draws, int affordable, Workers workers) {
        this.workers = workers;
        this.draws = draws;
        this.affordable = affordable;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        double[] sorted = draws.sorted(
                draw -> {
                    workers.stopIfCancelled();
                    return quantity.value(draw);
                },
                quantity.isLinear() ? draws.size() : affordable);
        return Arrays.stream(zs)
                .map(z -> Double.isNaN(z) ? z : PosteriorDraws.quantile(sorted, Statistics.normalCdf(z)))
                .toArray();
    }

    @Override
    public boolean hasOwnCentre() {
        return true;
    }
}
