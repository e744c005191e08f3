package dev.perdure.api;

/**
 * A model's parameter values for one row, numbered as in {@link LifeModel#parameters()}. Implemented by the host
 * alone, which reuses it: do not keep one.
 *
 * @since 1.0
 */
public interface Point {
    /** A parameter on its natural scale. */
    double value(int parameter);

    /** A parameter on its link scale. */
    double linked(int parameter);

    /** A parameter on its natural scale, carrying derivatives if the engine wants them. */
    Jet jet(int parameter);

    /** A parameter on its link scale, carrying derivatives if the engine wants them. */
    Jet linkedJet(int parameter);

    /** The row's place in {@link LifeModel#sites()}; 0 if the model has none. */
    int site();

    /**
     * The row's value of one of {@link LifeModel#covariates()}, counted from 0. A temperature is in kelvin.
     *
     * @throws IndexOutOfBoundsException if the model has no such covariate
     * @since 1.2
     */
    default double covariate(int index) {
        throw new IndexOutOfBoundsException(index);
    }
}
