package dev.perdure.api;

import java.util.List;

/**
 * Turns a stress into a regression term.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface StressRelation {
    /**
     * Declare a number option of this name where a parameter changes the size of the term, and measure the term from that stress: a fit
     * is then well conditioned. Where a study leaves it out, the engine sets it to a round value amid those tested, in the user's unit.
     * The factory must work without it.
     *
     * @since 1.2
     */
    String REFERENCE = "reference";

    /** What kind of value a stress is. */
    enum Domain {
        /** A number, passed as it is. */
        NUMBER,
        /** A temperature, passed in kelvin whatever the user's unit. */
        TEMPERATURE,
        /** A name. The engine makes an indicator for each level but the first, and never calls the relation. */
        CATEGORY
    }

    /** The term, monotonic in the stress; NaN or infinite where the stress is impossible. */
    double term(double stress);

    /** The logarithm of a known factor on life, such as Eyring's 1 / kelvin. */
    default double logLifeFactor(double stress) {
        return 0;
    }

    /** What kind of value the stress is. */
    default Domain domain() {
        return Domain.NUMBER;
    }

    /** The stresses that it takes, to follow "needs" in an error. */
    default String requirement() {
        return "a number at which its term is finite";
    }

    /** What engineers call its coefficient on the logarithm of life; empty if it has no name. */
    default String coefficientName() {
        return "";
    }

    /**
     * The other stresses that {@link #term(RelationPoint)} takes. They move nothing themselves, unless a study gives them a relation too.
     *
     * @since 1.2
     */
    default List<Covariate> covariates() {
        return List.of();
    }

    /**
     * The names of its own parameters, which are fitted and may be any real numbers. Each is a coefficient, such as
     * {@code mu:volts.power}.
     *
     * @since 1.2
     */
    default List<String> parameters() {
        return List.of();
    }

    /**
     * Where those start, for a stress that was tested over this range. By default at 0.
     *
     * @since 1.2
     */
    default double[] start(double lowest, double highest) {
        return new double[parameters().size()];
    }

    /**
     * The term of a relation with covariates or parameters. {@link #term(double)} then only says which stresses are possible, and how
     * plots and plans space them. An infinite term, as below a threshold, stands for a life beyond any other.
     *
     * @since 1.2
     */
    default Jet term(RelationPoint at) {
        return Jet.constant(term(at.stress()));
    }
}
