package dev.perdure.internal.numeric;

/** The thresholds that several parts of the engine must agree on. One that serves a single method stands beside it. */
public final class Tolerances {
    /** Log-likelihoods closer than this are one height: a climb stops when a hundredth of it is left to gain. */
    public static final double SAME_HEIGHT = 1e-6;

    /** A gain that is beyond what two climbs to one maximum differ by, which is a tenth of this. */
    public static final double HIGHER = 1e-7;

    /** A point this far below the highest log-likelihood is beyond any level of confidence, and holds no posterior mass. */
    public static final double OUT_OF_REACH = 15;

    /** The relative error of a sum of thousands of rounded numbers. */
    public static final double SUM_ROUNDING = 1e-12;

    /** Results of root searches agree to this, relatively, if a law says that they are equal. The searches are far finer. */
    public static final double SAME_VALUE = 1e-7;

    /** Towards an asymptote each of Newton's steps is about 1, so a longer drift is a run and not a stall. */
    public static final double RUNNING_AWAY = 2;

    /** A logarithm with this variance is known to no better than ±100, which is not at all. */
    public static final double UNKNOWN_LOGARITHM = 1e4;

    /** A root's function on a log scale is capped here, where only its sign matters, so that interpolation stays finite. */
    public static final double LOG_CAP = 50;

    /** Near the ends of a double's range, with room for a few more factors. As a time, the first stands for "ever". */
    public static final double HUGE = 1e300;

    public static final double TINY = 1e-300;

    /** Keeps a product or a sum above 0, and can itself be multiplied by any ordinary number. */
    public static final double NEXT_TO_NOTHING = 1e-200;

    /** The largest logarithm of a time that a double holds. */
    public static final double LOG_HUGE = 700;

    /** About ln ½. A tail below it is the smaller of the two, and keeps its digits. */
    public static final double SMALLER_TAIL = -0.7;

    /** A central difference's step on a scale of 1: the cube root of a double's precision balances its two errors. */
    public static final double CENTRAL_STEP = 1e-5;

    /** A forward difference's step. The functions come from searches and quadrature, so it is longer than rounding alone would ask. */
    public static final double FORWARD_STEP = 1e-6;

    /** Where a root on a log scale is as exact as a double allows, give or take a few bits. */
    public static final double FINE_ROOT = 1e-13;

    private Tolerances() {}

    /** A value on a log scale, within the {@link #LOG_CAP}. */
    public static double capped(double logarithm) {
        return Linear.clamp(logarithm, -LOG_CAP, LOG_CAP);
    }

    /** Whether two results of root searches are the same. */
    public static boolean agree(double one, double other) {
        return Math.abs(one - other) < SAME_VALUE * Math.abs(one);
    }
}
