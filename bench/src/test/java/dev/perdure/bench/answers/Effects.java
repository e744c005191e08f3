package dev.perdure.bench.answers;

/** A unit's random effects, on the link scale of the accelerated parameter and on the start. */
record Effects(double pace, double start) {
    static final Effects NONE = new Effects(0, 0);
}
