package dev.perdure.analysis;

/**
 * A drawn plot.
 *
 * @param id a name that is safe for a file, made of no user's text
 * @param title what it shows
 * @param caption how to read it
 * @param svg the picture
 */
public record Plot(String id, String title, String caption, String svg) {}
