package dev.perdure.internal.maintain;

import dev.perdure.maintain.Costs;

/** The time from one renewal to the next, where a change is planned at some age. */
interface RenewalCycle {
    /** The mean number of failures in it. */
    double failures(double age);

    /** What its mean length gains as the planned age goes from one to another. */
    double length(double from, double to);

    /** The failure rate at that age. */
    double hazard(double age);

    /** What a failure adds to the cost of a planned change. */
    double extra(Costs costs);

    /** The failures for each unit of time in the long run, with no planned change. */
    double unplannedRate();

    /** An age by which about that share has failed. */
    double ageAt(double share);

    /** No later age is worth planning for. */
    double latest();
}
