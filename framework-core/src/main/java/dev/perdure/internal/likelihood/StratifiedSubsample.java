package dev.perdure.internal.likelihood;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A weighted sample of a large data set's rows, always the same one. Survivors and the failures of each cause are
 * drawn apart and in proportion to their weights, so neither rare failures nor a row of many units are lost.
 */
final class StratifiedSubsample {

    /** With more rows the strata's totals are taken from every so-manyth: a prime, so as not to fall in step with the file. */
    private static final int ROUGH_TOTALS_FROM = 200_000;

    private static final int STRIDE = 13;

    /** Its multiples fill the unit interval most evenly. */
    private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

    private final IntStream.Builder rows = IntStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final Rows all;
    // By stratum: the weight between two draws, and that left until the next.
    private final double[] gaps;
    private final double[] left;
    private double dither;

    /** Keeps about so many rows. */
    StratifiedSubsample(Rows all, RowSum source, int kept) {
        this.all = all;
        this.gaps = new double[all.causes().size() + 2];
        // The totals need only be rough: a gap that is too small just keeps more rows.
        int stride = source.terms() > ROUGH_TOTALS_FROM ? STRIDE : 1;
        for (int i = 0; i < source.terms(); i += stride) {
            gaps[stratum(source.row(i))] += stride * source.weight(i);
        }
        double strata = (double) Arrays.stream(gaps).filter(total -> total > 0).count();
        Arrays.setAll(gaps, stratum -> gaps[stratum] * strata / kept);
        this.left = Linear.scaled(gaps, 0.5);
        for (int i = 0; i < source.terms(); i++) {
            offer(source.row(i), source.weight(i));
        }
    }

    private int stratum(int row) {
        return all.kind(row) == Sample.Kind.RIGHT ? 0 : 2 + all.cause(row);
    }

    private void offer(int row, double weight) {
        int stratum = stratum(row);
        double gap = gaps[stratum];
        if (weight >= gap / 2) {
            rows.add(row);
            weights.add(weight);
            return;
        }
        left[stratum] -= weight;
        if (left[stratum] < 0) {
            rows.add(row);
            weights.add(gap);
            // Even gaps could fall in step with the order of the file, and draw one level alone.
            dither = (dither + GOLDEN_RATIO) % 1;
            left[stratum] += gap * (0.5 + dither);
        }
    }

    int[] rows() {
        return rows.build().toArray();
    }

    double[] weights() {
        return weights.build().toArray();
    }
}
