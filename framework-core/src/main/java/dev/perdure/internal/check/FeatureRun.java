package dev.perdure.internal.check;

/**
 * What came of trying one of the engine's features with a model. At most one of the last two is not empty.
 *
 * @param ran what was done, if it all came out right
 * @param refusal why the model cannot have it
 * @param fault what came out wrong
 */
public record FeatureRun(String name, String ran, String refusal, String fault) {}
