package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Equally likely sets of coefficients from a posterior, in an order that makes every so-manyth an even sample too. Immutable. */
public final class PosteriorDraws {
    /** With values at fewer draws than this share, the missing ones could be most of a tail. */
    private static final double LEAST_DEFINED = 0.99;

    /** The posterior's middle: the median of each centred coefficient. Fixed ones have their values. */
    public final double[] centre;
    /** The number of independent draws that the sample behind these was worth. */
    public final double effective;

    private final int[] free;
    private final float[] offsets;
    private final double[][] all;

    /** A draw is kept as its distance from the centre in single precision, so that a saved fit holds the very same ones. */
    private PosteriorDraws(double[] centre, int[] free, float[] offsets, double effective) {
        this.centre = centre;
        this.free = free;
        this.offsets = offsets;
        this.effective = effective;
        this.all = new double[offsets.length / free.length][];
        for (int i = 0; i < all.length; i++) {
            all[i] = centre.clone();
            for (int f = 0; f < free.length; f++) {
                all[i][free[f]] += offsets[i * free.length + f];
            }
        }
    }

    public static PosteriorDraws of(double[] centre, int[] free, double[][] draws, double effective) {
        float[] offsets = new float[draws.length * free.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (float) (draws[i / free.length][free[i % free.length]] - centre[free[i % free.length]]);
        }
        return new PosteriorDraws(centre, free, offsets, effective);
    }

    /** The reverse of {@link #text}; empty if that is not such a text. */
    public static Optional<PosteriorDraws> read(double[] centre, int[] free, String text, double effective) {
        try {
            FloatBuffer numbers =
                    ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
            float[] offsets = new float[numbers.remaining()];
            numbers.get(offsets);
            return free.length == 0 || offsets.length == 0 || offsets.length % free.length != 0
                    ? Optional.empty()
                    : Optional.of(new PosteriorDraws(centre, free, offsets, effective));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /** Base64 of big-endian floats: draw by draw, each estimated coefficient less its centre. */
    public String text() {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * offsets.length);
        bytes.asFloatBuffer().put(offsets);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    /** With another, independent posterior's coefficients after its own. The two orders come from one sequence, so they are paired at random. */
    public PosteriorDraws plus(PosteriorDraws other) {
        List<double[]> shuffled = new ArrayList<>(Arrays.asList(other.all));
        Collections.shuffle(shuffled, new Random(0));
        return of(
                Linear.joined(centre, other.centre),
                IntStream.concat(Arrays.stream(free), Arrays.stream(other.free).map(c -> centre.length + c))
                        .toArray(),
                IntStream.range(0, all.length)
                        .mapToObj(i -> Linear.joined(all[i], shuffled.get(i % shuffled.size())))
                        .toArray(double[][]::new),
                Math.min(effective, other.effective));
    }

    public int size() {
        return all.length;
    }

    /** An even sample of at most so many. The arrays are shared. */
    public List<double[]> some(int most) {
        int stride = (all.length - 1) / most + 1;
        return stride == 1
                ? Arrays.asList(all)
                : IntStream.range(0, all.length / stride)
                        .mapToObj(i -> all[i * stride + stride / 2])
                        .toList();
    }

    /** A function's values at some of the draws, sorted; none if it lacks a value at too many. */
    public double[] sorted(ToDoubleFunction<double[]> function, int most) {
        List<double[]> draws = some(most);
        double[] values = new double[draws.size()];
        int size = 0;
        for (double[] draw : draws) {
            values[size] = function.applyAsDouble(draw);
            size += Double.isNaN(values[size]) ? 0 : 1;
        }
        double[] sorted = Arrays.copyOf(values, size < LEAST_DEFINED * values.length ? 0 : size);
        Arrays.sort(sorted);
        return sorted;
    }

    /** Each value stands for an equal slice of the posterior, and lies in its middle. */
    public static double quantile(double[] sorted, double p) {
        return sorted.length == 0 || Double.isNaN(p)
                ? Double.NaN
                : Statistics.percentile(sorted, (p * sorted.length + 0.5) / (sorted.length + 1));
    }

    public double[][] covariance() {
        double[] mean = new double[centre.length];
        double[][] covariance = new double[centre.length][centre.length];
        for (int i = 0; i < offsets.length; i++) {
            mean[free[i % free.length]] += offsets[i] / (double) all.length;
        }
        double[] gap = new double[centre.length];
        for (int i = 0; i < all.length; i++) {
            for (int f = 0; f < free.length; f++) {
                gap[free[f]] = offsets[i * free.length + f] - mean[free[f]];
            }
            Linear.addOuter(covariance, 1.0 / all.length, gap);
        }
        return covariance;
    }
}
