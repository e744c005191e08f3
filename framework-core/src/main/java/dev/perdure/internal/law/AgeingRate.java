package dev.perdure.internal.law;

import java.util.stream.DoubleStream;

/**
 * How stress sets the rate at which a model's units age: through one parameter, whose link-scale value is plus or minus
 * the logarithm of that rate. Immutable.
 */
public final class AgeingRate {
    public final int parameter;
    final double sign;
    final double[] centres;
    final double[] scales;

    /** The sign is 1 for a rate and −1 for a scale. */
    public AgeingRate(int parameter, double sign, int slopes) {
        this(
                parameter,
                sign,
                new double[slopes],
                DoubleStream.generate(() -> 1).limit(slopes).toArray());
    }

    private AgeingRate(int parameter, double sign, double[] centres, double[] scales) {
        this.parameter = parameter;
        this.sign = sign;
        this.centres = centres;
        this.scales = scales;
    }

    /** For slopes on centred and scaled terms. */
    public AgeingRate on(double[] termCentres, double[] termScales) {
        return new AgeingRate(parameter, sign, termCentres, termScales);
    }

    public int slopes() {
        return centres.length;
    }
}
