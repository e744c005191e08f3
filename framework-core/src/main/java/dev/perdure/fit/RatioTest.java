package dev.perdure.fit;

/**
 * A likelihood-ratio test of something that a model assumes.
 *
 * @param name a stable name: {@code limit:PARAMETER}, {@code contains:MODEL}, {@code common-shape} or {@code stress-relation}
 * @param hypothesis what is tested, in words
 * @param statistic twice the gain in log-likelihood without it
 * @param df the degrees of freedom
 * @param pValue small where the data speaks against it
 */
public record RatioTest(String name, String hypothesis, double statistic, int df, double pValue) {}
