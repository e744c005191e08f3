package dev.perdure.analysis.internal.chart;

import java.util.List;

/**
 * A plot, in the units of its data.
 *
 * @param id its file name, made of no user's text
 * @param title what it shows
 * @param caption how to read it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series drawn in order
 */
public record Chart(String id, String title, String caption, Axis x, Axis y, List<Series> series) {}
