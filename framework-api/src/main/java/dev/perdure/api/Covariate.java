package dev.perdure.api;

/**
 * A column whose value a model, or a relation, uses itself. In every other respect it is a stress: it has a value at use,
 * a range in a plan, and a plot. Immutable.
 *
 * @since 1.2
 */
public final class Covariate {
    private final String name;
    private final StressRelation scale;
    private final double low;
    private final double high;
    private final boolean isLoad;

    private Covariate(String name, StressRelation scale, double low, double high, boolean isLoad) {
        this.name = name;
        this.scale = scale;
        this.low = low;
        this.high = high;
        this.isLoad = isLoad;
    }

    /**
     * A column of numbers.
     *
     * @param scale says which values are possible, whether they are temperatures, and how plots and plans space them
     * @param low a usual value, at which the model is tried where there is no data; a temperature is in kelvin
     * @param high a higher one
     * @throws IllegalArgumentException unless the scale is of numbers, and the two values rise and have terms on it
     */
    public static Covariate of(String name, StressRelation scale, double low, double high) {
        if (scale.domain() == StressRelation.Domain.CATEGORY
                || !(low < high)
                || !Double.isFinite(scale.term(low) - scale.term(high))) {
            throw new IllegalArgumentException(
                    "The covariate " + name + " needs two rising numbers that its scale allows");
        }
        return new Covariate(name, scale, low, high, false);
    }

    /** A load: a number above 0, more of which shortens life. Results then have an S-N plot. */
    public static Covariate load(String name) {
        return new Covariate(name, new LoadScale(), 200, 400, true);
    }

    /** The name of its column. */
    public String name() {
        return name;
    }

    /** Which values are possible, and how they are spaced. */
    public StressRelation scale() {
        return scale;
    }

    /** The lower of its two usual values. */
    public double low() {
        return low;
    }

    /** The higher of them. */
    public double high() {
        return high;
    }

    /** Whether it is a {@link #load}. */
    public boolean isLoad() {
        return isLoad;
    }

    private static final class LoadScale implements StressRelation {
        @Override
        public double term(double stress) {
            return Math.log(stress);
        }

        @Override
        public String requirement() {
            return "a load above 0, such as the amplitude or the range of a cycle, without its sign";
        }
    }
}
