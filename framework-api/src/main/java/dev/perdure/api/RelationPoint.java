package dev.perdure.api;

/**
 * What a {@link StressRelation} with covariates or parameters sees of one row. Implemented by the host alone: do not keep one.
 *
 * @since 1.2
 */
public interface RelationPoint {
    /** The relation's own stress. */
    double stress();

    /** One of {@link StressRelation#covariates()}, counted from 0. */
    double covariate(int index);

    /** One of {@link StressRelation#parameters()}, carrying derivatives if the engine wants them. */
    Jet parameter(int index);
}
