package dev.perdure.internal.repairs;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.RowCopier;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One system's rows in a log as it was written, in order of age, and the rows that are made of them. */
final class WrittenSystem {
    final Rows log;
    final int[] rows;
    /** As a sentence has it. */
    final String name;

    private final int number;
    private final RowCopier made;

    WrittenSystem(Rows log, int number, String name, int[] rows, RowCopier made) {
        this.log = log;
        this.number = number;
        this.name = name.isEmpty() ? "the system" : "system " + name;
        this.made = made;
        this.rows = IntStream.range(1, rows.length).allMatch(i -> compare(log, rows[i - 1], rows[i]) <= 0)
                ? rows
                : Arrays.stream(rows)
                        .boxed()
                        .sorted((a, b) -> compare(log, a, b))
                        .mapToInt(row -> row)
                        .toArray();
    }

    /** At one age repairs come first, then an end, then a start. */
    private static int compare(Rows log, int a, int b) {
        if (log.time(a) != log.time(b)) {
            return Double.compare(log.time(a), log.time(b));
        }
        return rank(log, a) == rank(log, b) ? Double.compare(log.entry(a), log.entry(b)) : rank(log, a) - rank(log, b);
    }

    private static int rank(Rows log, int row) {
        if (log.isFailure(row)) {
            return 0;
        }
        return log.watch(row) == Watch.STARTS ? 2 : 1;
    }

    static InputException fault(Rows log, int row, String cause, Object... mend) {
        return Notice.of("bad-row", cause).at(log.place(row)).mend(mend).badInput();
    }

    InputException fault(int row, String cause, Object... mend) {
        return fault(log, row, cause, mend);
    }

    InputException overlap(int row, double from, int earlier, double reached) {
        return fault(
                row,
                name + " is watched from " + Digits.exact(from) + " here, and up to " + Digits.exact(reached)
                        + onLine(earlier) + ", so the two overlap.",
                "Each stretch of time may count once. ",
                log.kind(row) == Sample.Kind.INCREMENT
                        ? List.of(
                                "If these rows are of different causes, name their column with ",
                                Setting.of("data.cause"),
                                ". ")
                        : List.of(),
                "If these are different systems, name their column with ",
                Setting.of("data.unit"),
                ".");
    }

    String onLine(int row) {
        return " on line " + log.place(row).line();
    }

    void checkStresses() {
        int last = rows[rows.length - 1];
        log.variables().forEach((stress, variable) -> {
            for (int row : rows) {
                if (Double.compare(variable.values().get(row), variable.values().get(last)) != 0) {
                    throw fault(
                            row,
                            name + " has another value of '" + stress + "' here than" + onLine(last) + ".",
                            "If its stress changed, describe that with ",
                            Setting.of("profiles"),
                            ". If these are different systems, name their column with ",
                            Setting.of("data.unit"),
                            ".");
                }
            }
        });
    }

    /** Begins a row of this system. */
    RowCopier like(int row) {
        return made.like(row).with(Rows.Field.UNIT, number);
    }
}
