package dev.perdure.curve;

import java.util.function.DoubleUnaryOperator;

/**
 * The scale on which a stress's relation is a straight line.
 *
 * @param stress the stress's name
 * @param relation its relation's name
 * @param position from a value in the user's unit to its place on that scale; it rises
 */
public record StressScale(String stress, String relation, DoubleUnaryOperator position) {}
