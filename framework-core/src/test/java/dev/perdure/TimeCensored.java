package dev.perdure;

import dev.perdure.data.Lifetimes;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Lives that were watched until one time, with their likelihood written out. */
public final class TimeCensored {
    private final double[] lives;
    private final double end;

    public TimeCensored(double end, double... lives) {
        this.lives = lives.clone();
        this.end = end;
    }

    /** So many random Weibull lives. */
    public static TimeCensored drawn(Random random, int units, double scale, double shape, double end) {
        return new TimeCensored(
                end,
                DoubleStream.generate(() -> scale * Math.pow(-Math.log(random.nextDouble()), 1 / shape))
                        .limit(units)
                        .toArray());
    }

    public Lifetimes lifetimes() {
        return addTo(new Lifetimes());
    }

    public Lifetimes addTo(Lifetimes rows) {
        for (double life : lives) {
            if (life < end) {
                rows.failed(life);
            } else {
                rows.survived(end);
            }
        }
        return rows;
    }

    public long failures() {
        return Arrays.stream(lives).filter(life -> life < end).count();
    }

    /** The total time on test. */
    public double exposure() {
        return Arrays.stream(lives).map(life -> Math.min(life, end)).sum();
    }

    public double logLikelihood(DoubleUnaryOperator logDensity, DoubleUnaryOperator logSurvival) {
        double sum = 0;
        for (double life : lives) {
            sum += life < end ? logDensity.applyAsDouble(life) : logSurvival.applyAsDouble(end);
        }
        return sum;
    }

    /** Under Weibull's law. */
    public double weibull(double logScale, double logShape) {
        double shape = Math.exp(logShape);
        DoubleUnaryOperator z = time -> shape * (Math.log(time) - logScale);
        return logLikelihood(
                time -> Math.log(shape / time) + z.applyAsDouble(time) - Math.exp(z.applyAsDouble(time)),
                time -> -Math.exp(z.applyAsDouble(time)));
    }

    /** Where only a fraction can fail, at a constant rate. */
    public double limited(double logMean, double fraction) {
        return logLikelihood(
                time -> Math.log(fraction) - logMean - time / Math.exp(logMean),
                time -> Math.log(1 - fraction + fraction * Math.exp(-time / Math.exp(logMean))));
    }
}
