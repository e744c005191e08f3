package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.LogCodes;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.Statuses;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each row of a log says has happened. */
final class LogEvents {
    /** To a system, or to its watching. */
    enum Event {
        START,
        REPAIR,
        END,
        RETIREMENT;

        boolean ends() {
            return this == END || this == RETIREMENT;
        }
    }

    /** Beside an E, an S is no suspension. */
    private static final Map<String, Event> LETTERS = Map.of("s", Event.START, "f", Event.REPAIR, "e", Event.END);

    private final Cells cells;
    private final int column;
    private final @Nullable Statuses statuses;
    private final Set<String> stated;
    private final Set<String> words;
    private final Map<String, Event> known = new HashMap<>();

    LogEvents(Cells cells, Columns columns, Study study) {
        this.cells = cells;
        this.column = columns.get(Role.STATUS);
        this.statuses = columns.has(Role.STATUS) ? new Statuses(cells, column, study) : null;
        this.stated = keys(Stream.of(DataKeys.CENSORED, DataKeys.FAILED)
                .flatMap(key -> study.get(key).texts().stream())
                .toList());
        this.words = statuses == null ? Set.of() : keys(cells.table().sample(column));
    }

    private static Set<String> keys(List<String> cells) {
        return cells.stream().map(Names::key).collect(Collectors.toSet());
    }

    /** Whether cells are a log's words for repairs and for ends, so that their column needs no known header. */
    static boolean areAmong(List<String> sample) {
        Set<String> words = keys(sample);
        return words.stream().anyMatch(LogCodes::isEnd)
                && words.stream()
                        .anyMatch(word ->
                                LogCodes.isEvent(word) || Status.of(word).equals(Optional.of(Status.FAILED)));
    }

    boolean isBlank(Line line) {
        return statuses == null || statuses.isBlank(line);
    }

    /** Without a column, every row is a repair. */
    Event of(Line line) {
        if (statuses == null) {
            return Event.REPAIR;
        }
        String text = line.text(column);
        Event event = known.get(text);
        if (event == null) {
            event = decide(line, Names.key(text), statuses);
            known.put(text, event);
            if (event != Event.START) {
                cells.statuses().putIfAbsent(text, event.ends() ? Status.CENSORED : Status.FAILED);
            }
        }
        return event;
    }

    private Event decide(Line line, String word, Statuses usual) {
        Event event = stated.contains(word) ? null : ofWord(word);
        if (event == null) {
            Status status = usual.of(line);
            if (status == Status.LEFT || status == Status.INTERVAL) {
                throw cells.bad(
                                line,
                                column,
                                "gives a repair no time of its own.",
                                "Give the time at which it was found, as a failure. If all rows count repairs in intervals, give ",
                                Role.STATUS.setting("none"),
                                ".")
                        .ofARealUnit();
            }
            event = status.survives() ? Event.END : Event.REPAIR;
        }
        return event == Event.END && LogCodes.isRetirement(word) ? Event.RETIREMENT : event;
    }

    /** Where the user gave one code of two, the other is the other outcome, whatever it says. */
    private @Nullable Event ofWord(String word) {
        if (LogCodes.isStart(word)) {
            return Event.START;
        }
        if (stated.isEmpty() && words.containsAll(LETTERS.keySet())) {
            return LETTERS.get(word);
        }
        boolean hasStarts = words.stream().anyMatch(LogCodes::isStart);
        if (!stated.isEmpty() && !hasStarts) {
            return null;
        }
        if (LogCodes.isEnd(word) || (hasStarts && word.equals("stop"))) {
            return Event.END;
        }
        return LogCodes.isEvent(word) ? Event.REPAIR : null;
    }
}
