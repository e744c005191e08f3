package dev.perdure.internal.exposure;

import java.util.stream.DoubleStream;

/**
 * How stress sets the rate at which a model's units age: through one parameter, whose link-scale value is plus or minus
 * the logarithm of that rate. Immutable.
 */
public final class AgeingRate {
    public final int parameter;
    final double sign;
    final boolean scalesLife;
    final double[] centres;
    final double[] scales;

    /** The sign is 1 for a rate and −1 for a scale. A rate of wear may scale the mean wear alone, and not life. */
    public AgeingRate(int parameter, double sign, boolean scalesLife, int slopes) {
        this(
                parameter,
                sign,
                scalesLife,
                new double[slopes],
                DoubleStream.generate(() -> 1).limit(slopes).toArray());
    }

    private AgeingRate(int parameter, double sign, boolean scalesLife, double[] centres, double[] scales) {
        this.parameter = parameter;
        this.sign = sign;
        this.scalesLife = scalesLife;
        this.centres = centres;
        this.scales = scales;
    }

    /** For slopes on centred and scaled terms. */
    public AgeingRate on(double[] termCentres, double[] termScales) {
        return new AgeingRate(parameter, sign, scalesLife, termCentres, termScales);
    }

    public int slopes() {
        return centres.length;
    }
}
