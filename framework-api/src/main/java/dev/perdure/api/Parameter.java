package dev.perdure.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A model's parameter: {@code link⁻¹(intercept + Σ coefficient × term)}.
 *
 * @since 1.0
 */
public final class Parameter {
    /** How stress moves a parameter when the user does not say what it affects. */
    public enum Acceleration {
        /** It does not. */
        NONE,
        /** On the link scale the parameter is a logarithm of life. */
        LOG_LIFE,
        /** On the link scale the parameter is a logarithm of a rate: more is a shorter life. */
        LOG_RATE,
        /** Stress moves it, but it is no such logarithm, so a relation that multiplies life cannot apply. */
        PLAIN
    }

    private final String name;
    private final Link link;
    private final Acceleration acceleration;
    private final OptionalDouble limit;
    private final String limitMeaning;
    private final List<String> voided;

    private Parameter(
            String name,
            Link link,
            Acceleration acceleration,
            OptionalDouble limit,
            String limitMeaning,
            List<String> voided) {
        this.voided = voided;
        this.name = name;
        this.link = link;
        this.acceleration = acceleration;
        this.limit = limit;
        this.limitMeaning = limitMeaning;
    }

    /** A parameter that stress leaves alone. One that belongs to a cause is named {@code name[cause]}. */
    public static Parameter of(String name, Link link) {
        return of(name, link, Acceleration.NONE);
    }

    /** A parameter that stress moves in the given way. */
    public static Parameter of(String name, Link link, Acceleration acceleration) {
        return new Parameter(name, link, acceleration, OptionalDouble.empty(), "", List.of());
    }

    /**
     * The same parameter, allowed to reach one end of its range. There its link-scale value is infinite, and the
     * model must still give the right values, with zero derivatives in this parameter.
     *
     * @param value 0, or 1 under the logit link
     * @param meaning what the model is there, such as "independence"
     *
     * @throws IllegalArgumentException unless the value is an end of the range
     */
    public Parameter withLimit(double value, String meaning) {
        if (!Double.isFinite(value) || !Double.isInfinite(link.apply(value))) {
            throw new IllegalArgumentException(value + " is no end of the range of " + name);
        }
        return new Parameter(name, link, acceleration, OptionalDouble.of(value), meaning, voided);
    }

    /**
     * The same parameter, at whose limit these others mean nothing, as a part's spread does once the part is gone. The model must
     * then ignore them. A fit warns where the data does not tell this parameter from its limit.
     *
     * @throws IllegalStateException if it has no limit
     * @since 1.2
     */
    public Parameter voiding(String... others) {
        if (limit.isEmpty()) {
            throw new IllegalStateException(name + " has no limit at which others could lose their meaning");
        }
        return new Parameter(name, link, acceleration, limit, limitMeaning, List.of(others));
    }

    /**
     * The names of the parameters that mean nothing at its limit.
     *
     * @since 1.2
     */
    public List<String> voided() {
        return voided;
    }

    /** The same, as one cause's. */
    Parameter labelled(String label) {
        return new Parameter(
                name + label,
                link,
                acceleration,
                limit,
                limitMeaning,
                voided.stream().map(other -> other + label).toList());
    }

    /** The name in studies and results. */
    public String name() {
        return name;
    }

    /** The link. */
    public Link link() {
        return link;
    }

    /** How stress moves it by default. */
    public Acceleration acceleration() {
        return acceleration;
    }

    /** The end of its range that it may reach, on the natural scale. */
    public OptionalDouble limit() {
        return limit;
    }

    /** What the model is at the limit; empty without one. */
    public String limitMeaning() {
        return limitMeaning;
    }
}
