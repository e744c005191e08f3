package dev.perdure.analysis.internal.observation;

/**
 * The words of a forecast.
 *
 * @param events what is forecast, in the plural
 * @param subject what is at risk, in the singular
 * @param premise what is assumed of those, with the comma before it; or an empty string
 */
public record ForecastTerms(String events, String subject, String premise) {}
