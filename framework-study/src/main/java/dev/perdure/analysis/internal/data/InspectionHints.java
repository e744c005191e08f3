package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Notice;
import java.util.List;

/** Advice for a table whose counts look like those of inspections. */
public final class InspectionHints {
    public static final List<Object> WHICH_LAYOUT = List.of(
            "If the same units were inspected again and again, give ",
            DataKeys.LAYOUT.setting("readout"),
            "; if each was looked at once, ",
            DataKeys.LAYOUT.setting("one-shot"),
            ". If that column means something else, give ",
            Role.TESTED.setting("none"),
            ".");

    private InspectionHints() {}

    /** Whether a header says that its counts add up down the rows. */
    public static boolean isCumulative(String label) {
        return Names.key(label).matches(".*(cumul|kumul|acumul|sofar|todate|runningtotal).*|cum.*");
    }

    public static Notice runningTotal(String label) {
        return Notice.of("running-total", "'" + label + "' looks like a running total.")
                .mend(
                        "Put each row's own failures in a column, and give that with ",
                        Role.FAILURES.setting(),
                        ". For inspections of the same units, add ",
                        Role.TESTED.setting(),
                        " and ",
                        DataKeys.LAYOUT.setting("readout"),
                        ".");
    }
}
