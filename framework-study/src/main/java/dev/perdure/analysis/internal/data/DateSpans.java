package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Times that are given as a start date and an end date. */
public final class DateSpans {
    // A spreadsheet's counts of days for the years 1954 to 2118. Other numbers are no dates.
    private static final int FIRST_SERIAL = 20_000;
    private static final int END_OF_SERIALS = 80_000;

    private final Cells cells;
    private final int start;
    private final int end;
    private final DateOrder order;
    private final Optional<LocalDateTime> asOf;
    private final Optional<LocalDateTime> startOfAll;
    private final double secondsInUnit;

    public DateSpans(Cells cells, Columns columns, Study study) {
        this.cells = cells;
        this.start = columns.get(Role.START_DATE);
        this.end = columns.get(Role.END_DATE);
        this.order = new DateOrder(study);
        this.secondsInUnit = TimeUnits.seconds(study.choice(DataKeys.DATE_UNIT));
        cells.countIn(study.choice(DataKeys.DATE_UNIT));
        cells.table().scan(line -> {
            order.learn(start == Columns.NONE ? "" : line.text(start));
            order.learn(line.text(end));
            return !order.isSettled();
        });
        this.asOf = stated(study, DataKeys.AS_OF);
        this.startOfAll = start == Columns.NONE ? stated(study, Role.START_DATE.key()) : Optional.empty();
    }

    private Optional<LocalDateTime> stated(Study study, Key key) {
        return study.get(key)
                .optional()
                .map(node -> order.read(node.text(), () -> node.place().orElse(new Location(key.name(), 0)))
                        .orElseThrow(() -> node.fault("is '" + node.text() + "'. Write it as 2025-12-31.")));
    }

    public static boolean holdsDates(Table table, int column) {
        List<String> sample = table.sample(column).stream()
                .filter(cell -> !Numbers.isMissing(cell))
                .limit(20)
                .toList();
        return 2
                        * sample.stream()
                                .filter(cell -> !Numbers.isNumber(cell)
                                        && !Dates.readings(cell).isEmpty())
                                .count()
                > sample.size();
    }

    public boolean isOpen(Line line) {
        return cells.isMissing(line, end);
    }

    public double span(Line line, boolean survives) {
        LocalDateTime from = date(line, start);
        if (isOpen(line) && !survives) {
            throw cells.bad(line, end, "a failure needs its date.").ofARealUnit();
        }
        if (isOpen(line) && asOf.isEmpty()) {
            throw Notice.of("missing-key", "the unit has no end date, so it still works.")
                    .at(cells.table().place(line, end))
                    .mend("Say up to when such units have worked with ", DataKeys.AS_OF.setting("DATE"), ".")
                    .badInput();
        }
        LocalDateTime to = isOpen(line) ? asOf.orElseThrow() : date(line, end);
        if (asOf.isPresent() && to.toLocalDate().isAfter(asOf.get().toLocalDate())) {
            cells.warn(Notice.of("after-as-of", "this date is later than the one up to which working units count.")
                    .at(cells.table().place(line, end))
                    .mend("It still counts, which makes life look shorter. Check ", DataKeys.AS_OF.setting(), "."));
        }
        if (to.isBefore(from)) {
            throw start == Columns.NONE
                    ? cells.bad(line, end, "is before the start, " + from.toLocalDate() + ".")
                    : cells.bad(line, start, "is after the end, " + to.toLocalDate() + ".");
        }
        return between(from, to);
    }

    /** In the unit of the spans. */
    public double oneDay() {
        return (double) Duration.ofDays(1).toSeconds() / secondsInUnit;
    }

    public boolean hasLastDay() {
        return asOf.isPresent();
    }

    public double ageOnLastDay(Line line) {
        return between(date(line, start), asOf.orElseThrow());
    }

    /** The age that a cell gives, as a date or as it is; 0 if there is none, or the date is before the start. */
    public double ageAt(Line line, int column) {
        return cells.isMissing(line, column) || Numbers.isNumber(line.text(column))
                ? cells.time(line, column, 0)
                : Math.max(0, between(date(line, start), date(line, column)));
    }

    private double between(LocalDateTime from, LocalDateTime to) {
        return (double) Duration.between(from, to).toSeconds() / secondsInUnit;
    }

    private LocalDateTime date(Line line, int column) {
        if (column == Columns.NONE) {
            return startOfAll.orElseThrow();
        }

        double serial = Numbers.parse(line.text(column).replace(',', '.'), '.');
        if (serial >= FIRST_SERIAL && serial < END_OF_SERIALS) {
            return Dates.fromSerial(serial);
        }
        return order.read(line.text(column), () -> cells.table().place(line, column))
                .orElseThrow(() -> cells.bad(
                        line,
                        column,
                        line.isBlank(column)
                                ? "a date is needed."
                                : "is no date, or not in the order of the others. Write it as 2025-12-31."));
    }
}
