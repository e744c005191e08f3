package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a table that cannot be used. */
final class BadRows {
    private static final int MOST_REPORTED = 8;
    private static final int MOST_KEPT = 200;

    private final Table table;
    private final List<Notice> reported = new ArrayList<>();
    private final LineSet lines = new LineSet();
    private boolean anyIsAUnit;
    private long headings;
    private boolean canBeCorrected = true;
    private long count;

    BadRows(Table table) {
        this.table = table;
    }

    void add(Line line, BadRow fault) {
        boolean isHeading = isHeading(line);
        anyIsAUnit |= fault.isOfARealUnit && !isHeading;
        headings += isHeading ? 1 : 0;
        lines.add(line.number(), line.number());
        if (count++ < MOST_KEPT) {
            reported.add(
                    isHeading
                            ? Notice.of(
                                            "bad-row",
                                            "'" + Words.shorten(String.join("", line.cells()))
                                                    + "' stands alone in its row.")
                                    .at(line.place())
                            : fault.notice);
        }
    }

    /** As opposed to a unit's name, with the rest of its row missing. */
    private boolean isHeading(Line line) {
        List<String> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return table.headers().size() > 1
                && filled.size() == 1
                && !line.isError(line.cells().indexOf(filled.get(0)))
                && filled.get(0).matches("(?s).*\\p{L}.*")
                && !filled.get(0).matches("\\S*\\d");
    }

    /** For a table none of whose rows may be skipped, and that the study's corrections do not reach. */
    void areAllUnits() {
        canBeCorrected = false;
        anyIsAUnit = true;
    }

    long count() {
        return count;
    }

    List<Notice> reported() {
        return reported;
    }

    InputException refusal() {
        String more = count > MOST_REPORTED ? "  ... and " + Digits.whole(count - MOST_REPORTED) + " more.\n" : "";
        Notice refusal = Notice.of("bad-rows", Words.count(count, "row") + " of " + table.name() + " cannot be used:")
                .withDetails(reported.subList(0, Math.min(MOST_REPORTED, reported.size())))
                .mend(more + "Mend " + (count == 1 ? "it" : "them"))
                .mend(
                        canBeCorrected && headings < count
                                ? List.of(" in the file, or under ", EditKeys.CORRECTIONS.setting(), ".")
                                : ".");
        if (headings > 0) {
            refusal = refusal.mend(
                    " What a heading says of the rows below it, such as their stress or that they still worked, belongs in a column.");
        }
        if (anyIsAUnit) {
            return refusal.badInput();
        }
        return refusal.about(DataKeys.SKIP_BAD_ROWS.name())
                .mend(
                        " If such rows are no units of the test, ",
                        DataKeys.SKIP_BAD_ROWS.setting("true"),
                        headings < count || count > MOST_REPORTED
                                ? List.of()
                                : List.of(" or ", EditKeys.EXCLUDE.setting(lines.asValue())),
                        " leaves them out; leaving out real units biases the fit.")
                .badInput();
    }

    Notice skipped() {
        return Notice.of(
                        "rows-skipped",
                        Words.count(count, "row") + " could not be used and " + (count == 1 ? "was" : "were")
                                + " left out, which can bias the fit. The first:")
                .about(DataKeys.SKIP_BAD_ROWS.name())
                .withDetails(reported.subList(0, 1));
    }

    Optional<Edit> edit() {
        return count == 0
                ? Optional.empty()
                : Optional.of(Edit.of("skipped", lines.lines(), "Left out as bad rows: " + lines.inWords() + "."));
    }
}
