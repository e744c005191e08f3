package dev.perdure.internal.numeric;

/** Where a search for a maximum ended, and why. */
public final class Climb {
    /** Why a search ended. */
    public enum End {
        /** At a strict maximum: Newton's step vanishes and the curvature is positive definite. */
        PEAK,
        /** The value no longer rises, but there is no strict maximum: a ridge, or an asymptote. */
        PLATEAU,
        /** The value was still rising when the steps, or the range of a double, ran out. */
        RISING,
        /** A coordinate was closing on its limit at infinity, with next to nothing left to gain. */
        NEARING_LIMIT,
        /** The function has no finite value at the start. */
        UNDEFINED
    }

    public final End end;
    public final double[] at;
    public final double value;
    public final double[][] curvature;
    /** The way it was still moving; zeros if it had come to rest. */
    public final double[] drift;

    Climb(End end, double[] at, double value, double[][] curvature, double[] drift) {
        this.end = end;
        this.at = at;
        this.value = value;
        this.curvature = curvature;
        this.drift = drift;
    }

    public boolean isPeak() {
        return end == End.PEAK;
    }

    /** The same end, with another function's value and curvature there. */
    public Climb with(Quadratic other) {
        return new Climb(end, at, other.value, other.curvature, drift);
    }

    /** At rest on a ridge. */
    public static Climb level(double[] at, Quadratic there) {
        return new Climb(End.PLATEAU, at, there.value, there.curvature, new double[at.length]);
    }
}
