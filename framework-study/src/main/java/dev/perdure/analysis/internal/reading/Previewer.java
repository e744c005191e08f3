package dev.perdure.analysis.internal.reading;

import dev.perdure.analysis.Preview;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.HeaderHints;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a reading, so that what it found can be shown even if it ends in a refusal. */
public final class Previewer {
    private static final int FIRST_ROWS = 50;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_CODES = 12;

    private final Study study;
    private @Nullable Table table;
    private @Nullable Columns columns;
    private @Nullable Cells cells;
    private List<String> edits = List.of();

    private Previewer(Study study) {
        this.study = study;
    }

    public static Preview of(Study study) {
        Previewer seen = new Previewer(study);
        try {
            List<Choice> models =
                    study.has(ModelKeys.MODEL) ? List.of(Extensions.one(study, ModelKeys.MODEL)) : List.of();
            Dataset data = DataReader.read(study, models, seen.new Follower());
            seen.edits = data.edits().stream().map(Edit::text).toList();
            return seen.preview(data.counts(), data.timeUnit(), Optional.empty());
        } catch (InputException e) {
            if (seen.table == null && study.has(DataKeys.FILE)) {
                seen.lookAgain();
            }
            return seen.preview("", "", Optional.of(e.notice()));
        }
    }

    private final class Follower implements DataReader.Onlooker {
        @Override
        public void see(Table read) {
            table = read;
        }

        @Override
        public void see(Columns found, Cells read) {
            columns = found;
            cells = read;
        }
    }

    /** A fault in the study may have ended the reading before it began, and the cells help to mend that too. */
    private void lookAgain() {
        try {
            table = DataReader.table(study);
        } catch (InputException alsoRefused) {
            table = null;
        }
    }

    private Preview preview(String counts, String timeUnit, Optional<Notice> refusal) {
        String file = study.get(DataKeys.FILE).text("");
        Table read = table;
        if (read == null) {
            return new Preview(file, List.of(), List.of(), Map.of(), "", "", List.of(), List.of(), refusal);
        }
        List<Notice> doubts = (cells == null ? read.warnings() : cells.warnings())
                .stream().map(Warning::notice).toList();
        List<Notice> placed = new ArrayList<>(cells == null ? List.of() : cells.badRows());
        refusal.ifPresent(placed::add);
        placed.addAll(doubts);
        List<String> notes =
                new ArrayList<>(read.sheet().isEmpty() ? List.of() : List.of("Sheet " + read.sheet() + "."));
        notes.addAll(cells == null ? List.of() : cells.notes());
        notes.addAll(edits);
        int width = Math.min(MOST_COLUMNS, read.headers().size());
        if (width < read.headers().size()) {
            notes.add("The first " + width + " of " + read.headers().size() + " columns are shown.");
        }
        return new Preview(
                file,
                IntStream.range(0, width)
                        .mapToObj(column -> heading(read, column))
                        .toList(),
                excerpts(read, width, placed),
                codes(read),
                counts,
                timeUnit,
                notes,
                doubts,
                refusal);
    }

    private Preview.Heading heading(Table read, int column) {
        String label = read.label(column);
        ColumnSample sample = ColumnSample.ofFirstRows(read, column);
        Columns found = columns;

        return new Preview.Heading(
                label,
                Names.matches(label, read.headers()).equals(List.of(column)) ? label : Integer.toString(column + 1),
                Arrays.stream(Role.values())
                        .filter(role -> found == null
                                ? study.get(role.key()).text("").equals(label)
                                : found.get(role) == column)
                        .map(role -> role.key().name())
                        .findFirst()
                        .orElse(found != null && found.groups().contains(column) ? ModelKeys.RANDOM_BY.name() : ""),
                study.get(ModelKeys.STRESSES).entries().keySet().stream()
                        .filter(name -> found == null ? name.equals(label) : found.stress(name) == column)
                        .findFirst()
                        .orElse(""),
                HeaderHints.usualRelation(sample),
                HeaderHints.isCondition(sample) && sample.filled().size() > 1);
    }

    private Map<String, String> codes(Table read) {
        Map<String, String> codes = new LinkedHashMap<>();
        Map<String, Status> known = cells == null ? Map.of() : cells.statuses();
        int column = columns == null ? Columns.NONE : columns.get(Role.STATUS);
        List<String> shown = new ArrayList<>(read.sample(column));
        if (column != Columns.NONE && read.sample().stream().anyMatch(line -> line.isBlank(column))) {
            shown.add("");
        }
        for (String code : shown) {
            Status status = known.get(code);
            // No key lists the codes of intervals.
            if (codes.size() < MOST_CODES && status != Status.INTERVAL) {
                codes.put(
                        code,
                        status == null
                                ? ""
                                : switch (status) {
                                    case FAILED, EXACT -> DataKeys.FAILED.name();
                                    case CENSORED, RIGHT -> DataKeys.CENSORED.name();
                                    case LEFT -> DataKeys.LEFT.name();
                                    case INTERVAL -> "";
                                });
            }
        }
        return codes;
    }

    private static List<Preview.Excerpt> excerpts(Table read, int width, List<Notice> notices) {
        Map<Location, Notice> byPlace = new HashMap<>();
        notices.forEach(notice -> notice.place().ifPresent(place -> byPlace.putIfAbsent(place, notice)));
        Set<Integer> lines = byPlace.keySet().stream()
                .filter(place -> place.file().equals(read.name()))
                .map(Location::line)
                .collect(Collectors.toSet());
        int last = lines.stream().mapToInt(line -> line).max().orElse(0);
        List<Preview.Excerpt> rows = new ArrayList<>();
        try {
            read.scan(line -> {
                if (rows.size() < FIRST_ROWS
                        || read.isTurned()
                        || lines.contains(line.place().line())) {
                    rows.add(excerpt(read, line, width, byPlace));
                }
                return rows.size() < FIRST_ROWS
                        || read.isTurned()
                        || line.place().line() < last;
            });
        } catch (InputException damaged) {
            // The refusal has said so, and the rows before the damage still show.
            return rows;
        }
        return rows;
    }

    private static Preview.Excerpt excerpt(Table read, Line line, int width, Map<Location, Notice> byPlace) {
        Map<Integer, Notice> faults = new TreeMap<>();
        for (int column = -1; column < width; column++) {
            Notice fault = byPlace.get(column < 0 ? line.place() : read.place(line, column));
            if (fault != null) {
                faults.put(column, fault);
            }
        }
        return new Preview.Excerpt(
                line.place().line(),
                IntStream.range(0, width)
                        .mapToObj(c -> Words.shorten(line.text(c)))
                        .toList(),
                faults);
    }
}
