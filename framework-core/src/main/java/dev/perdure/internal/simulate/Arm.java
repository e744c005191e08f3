package dev.perdure.internal.simulate;

/** The units that are tested together at one condition. */
public final class Arm {
    public final double[] codes;
    public final long units;
    public final double duration;

    public Arm(double[] codes, long units, double duration) {
        this.codes = codes;
        this.units = units;
        this.duration = duration;
    }
}
