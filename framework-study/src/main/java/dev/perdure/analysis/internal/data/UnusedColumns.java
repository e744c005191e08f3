package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the columns of a table of lives that have no role, by what they hold. One that could change the fit gets a
 * warning. A header can raise or lower the doubt, but no known header is needed for it.
 */
public final class UnusedColumns {

    private static final int MOST_UNITS = 3;

    private final Cells cells;
    private final Columns columns;
    private final List<ColumnSample> samples;
    private final boolean allFail;
    private final @Nullable ColumnSample causes;

    private final Optional<Notice> stepped;

    public UnusedColumns(Cells cells, Columns columns, Optional<Notice> stepped, boolean timesHaveMarks) {
        this.stepped = stepped;
        this.cells = cells;
        this.columns = columns;
        this.allFail = !timesHaveMarks
                && !columns.isSettled(Role.STATUS)
                && Stream.of(Role.CAUSE, Role.FROM, Role.LIMIT, Role.END_DATE).noneMatch(columns::has);
        this.causes = columns.has(Role.CAUSE) && !columns.isSettled(Role.STATUS)
                ? new ColumnSample(columns.get(Role.CAUSE), cells.table().label(columns.get(Role.CAUSE)))
                : null;
        // Lives have no use for a unit's name, but may be doubted by it.
        this.samples = Stream.concat(
                        columns.free().stream().filter(c -> !cells.table().selectsBy(c)),
                        Stream.of(columns.get(Role.UNIT)).filter(c -> c != Columns.NONE))
                .map(c -> new ColumnSample(c, cells.table().label(c)))
                .toList();
    }

    /** The time is NaN for a row of no units. */
    public void see(Line line, double time, boolean survived) {
        for (int i = 0; i < samples.size() && !Double.isNaN(time); i++) {
            samples.get(i).see(line, time, survived);
        }
        if (causes != null && !Double.isNaN(time)) {
            causes.see(line, time, survived);
        }
    }

    /** That the rows are no lives at all, which may also be why some of them cannot be used. */
    public Optional<Notice> noLives() {
        return samples.stream()
                .filter(sample -> sample.entries.size() > 1 && new RepeatedUnits(sample, columns).areShown(samples))
                .findFirst()
                .map(sample -> stepped.orElseGet(() -> RepeatedUnits.doubt(sample.label, allFail)))
                .or(() -> allFail ? ReadingsAsLives.among(cells.table(), columns) : Optional.empty());
    }

    public void warn() {
        Optional<Notice> noLives = noLives();
        if (noLives.isPresent()) {
            // Such rows are bad as lives alone, so skipping them would hide what the table is.
            if (allFail && cells.skipped() > 0) {
                throw noLives.get().badInput();
            }
            cells.warn(noLives.get());
            return;
        }
        stepped.ifPresent(cells::warn);

        if (causes != null && !causes.entries.isEmpty()) {
            HiddenOutcomes.amongCauses(causes).ifPresent(cells::warn);
        }
        for (ColumnSample sample : samples) {
            if (sample.entries.size() > 1) {
                mixedUnits(sample)
                        .or(() -> HiddenOutcomes.status(sample, columns, allFail))
                        .or(() -> allFail ? HiddenLives.among(sample, columns) : Optional.empty())
                        .or(() -> stepped.isPresent()
                                ? Optional.empty()
                                : HiddenTruncation.window(sample, cells, columns))
                        .or(() -> new HiddenCounts(cells.table(), columns, samples, allFail).doubt(sample))
                        .ifPresent(cells::warn);
            }
        }
        if (allFail
                && cells.warnings().stream().noneMatch(warning -> warning.code().equals("no-status"))) {
            HiddenOutcomes.tiedAtTheEnd(cells.table(), columns).ifPresent(cells::warn);
        }
    }

    /** For a log of repairs, whose names repeat anyway. */
    public void warnOfEntriesAndCounts() {
        samples.stream()
                .filter(sample -> sample.entries.size() > 1
                        && columns.free().stream()
                                .anyMatch(c -> cells.table().label(c).equals(sample.label)))
                .forEach(sample -> HiddenTruncation.window(sample, cells, columns)
                        .or(() -> HiddenTruncation.lateStarts(sample, columns))
                        .filter(doubt ->
                                !doubt.key().equals(Optional.of(Role.LIMIT.key().name())))
                        .or(() -> new HiddenCounts(cells.table(), columns, samples, allFail).doubt(sample))
                        .ifPresent(cells::warn));
    }

    private static Optional<Notice> mixedUnits(ColumnSample sample) {
        List<String> units = sample.filled();
        // Beside one word for a unit, another is likely one too.
        boolean areUnits = units.size() <= MOST_UNITS
                && units.stream().allMatch(unit -> unit.matches("\\p{L}+\\.?") && !unit.matches("[A-Z]"))
                && units.stream()
                        .anyMatch(unit -> (TimeUnits.isKnown(unit) && unit.endsWith("s"))
                                || unit.matches("(?iu)[hd]|hr|min|std\\.?|tage?|jours?|d[ií]as?|ore|ч|시간|時間|小时"));
        return (areUnits || units.stream().allMatch(unit -> TimeUnits.isKnown(unit) && !unit.matches("[A-Z]")))
                        && units.stream().anyMatch(unit -> !TimeUnits.areSame(unit, units.get(0)))
                ? Optional.of(Notice.of(
                                "mixed-units",
                                "'" + sample.label + "' holds the units " + Words.list(units)
                                        + ", and no time was converted.")
                        .mend("If they are the times' units, convert all times to one of them."))
                : Optional.empty();
    }
}
