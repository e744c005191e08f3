package dev.perdure.analysis.internal.table;

/** The rows between two gaps. */
final class Block {
    int size;
    boolean isFamiliar;
    boolean hasStatistic;
    /** Whether its first row is a statistic, even one that a tie can give. */
    boolean startsWithStatistic;
}
