package dev.perdure.analysis.internal.table;

/** The rows between two gaps. */
final class Block {
    int size;
    boolean isFamiliar;
    boolean hasStatistic;
}
