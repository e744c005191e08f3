package dev.perdure.analysis.internal.observation;

import dev.perdure.fit.Estimate;
import java.util.function.DoubleFunction;

/**
 * The answer that a summary opens with.
 *
 * @param verdict a sentence before it, with the space after that; or an empty string
 * @param subject what the value is of, as the start of a sentence
 */
public record Headline(String verdict, String subject, Estimate value, DoubleFunction<String> format) {}
