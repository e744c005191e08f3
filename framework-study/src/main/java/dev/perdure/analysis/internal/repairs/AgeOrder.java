package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import java.util.List;

/** Tells from the order of a log's times whether they are ages. Those nearly always rise, or with the newest first nearly always fall. */
final class AgeOrder {
    /** A row that was logged late is one step in many against the rest; spans go either way about as often. */
    private static final int OF_THE_STEPS = 5;

    private static final String AGES =
            "cum.*|.*(cumul|total|odometer|hourmeter|clock|sincenew|sincestart).*|(system|unit|machine)age.*";

    private int rises;
    private int falls;
    private int firstFall;

    static boolean saysAges(String header) {
        return (Names.key(header).matches(AGES) || header.matches("(?i)(.*[^a-z])?age([^a-z].*)?"))
                && !header.matches("(?i).*(cost|price|fail|repair)s?\\W*");
    }

    /** Of a repair, after that system's repair before. */
    void see(double before, double time, Line line) {
        rises += time > before ? 1 : 0;
        firstFall = time < before && falls++ == 0 ? line.number() : firstFall;
    }

    /** Ends of watching that come after all repairs speak for ages, as a header or the user may. */
    void judge(Cells cells, Study study, int column, boolean hasEnds) {
        String label = cells.table().label(column);
        int against = Math.min(rises, falls);
        boolean isMixed = against > 0 && OF_THE_STEPS * against >= rises + falls && (against > 1 || falls >= rises);
        boolean saysAges = saysAges(label) || study.has(Role.GAP.key());
        List<Object> asSpans = List.of(
                "If they are spans, such as those between repairs, give ",
                Role.GAP.setting(cells.table().hasHeader() ? label : Integer.toString(column + 1)),
                " in place of a column of times.");
        if (isMixed && !hasEnds && !saysAges) {
            throw Notice.of(
                            "times-unordered",
                            "the time is less than that of the system's row before. These times go up and down, and ages would not.")
                    .at(new Location(cells.table().name(), firstFall, label))
                    .mend(asSpans)
                    .mend(" If they are ages, give ", Role.GAP.setting("none"), ".")
                    .badInput();
        }
        if (!saysAges && (hasEnds ? isMixed && falls > 1 : falls > 0)) {
            cells.warn(Notice.of(
                            "times-unordered",
                            "Within a system the times " + (rises == 0 ? "fall" : "go up and down")
                                    + ", and they were read as its ages.")
                    .mend(asSpans));
        }
    }
}
