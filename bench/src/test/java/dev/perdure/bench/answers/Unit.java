package dev.perdure.bench.answers;

import java.util.List;

/** A tested unit: its groups, its stress, when watching began, and what was seen. */
record Unit(int number, int lot, int rig, Schedule schedule, double entry, List<Event> events) {
    /** The value of an event at which watching ends without a failure. */
    static final int SURVIVED = -1;

    /** That of a stretch in which a system is not watched. */
    static final int PAUSED = -2;

    /**
     * A reading, or a failure between two times, which are equal if it was seen to happen.
     *
     * @param value the reading, or the number of the cause
     */
    record Event(double from, double time, double value) {
        static Event at(double time, double value) {
            return new Event(time, time, value);
        }
    }

    Unit seen(double from, List<Event> seen) {
        return new Unit(number, lot, rig, schedule, from, seen);
    }

    Event last() {
        return events.get(events.size() - 1);
    }

    /** Its name in a column of groups. */
    String in(String column) {
        return switch (column) {
            case "lot" -> "L" + lot;
            case "rig" -> "L" + lot + "R" + rig;
            default -> "U" + number;
        };
    }
}
