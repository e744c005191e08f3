package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the cells of a status column mean. */
public final class Statuses {
    private static final Set<String> YES = Set.of("true", "yes", "y", "wahr", "vrai", "ja");
    private static final Set<String> NO = Set.of("false", "no", "n", "falsch", "faux", "nein");
    private static final Set<String> ONE_MEANS_FAILED =
            Set.of("status", "event", "events", "failed", "failure", "fail");
    private static final List<Object> LIST_THEM = List.of(
            "List the codes of each kind with ",
            DataKeys.FAILED.setting(),
            ", ",
            DataKeys.CENSORED.setting(),
            " (still working) and ",
            DataKeys.LEFT.setting(),
            " (failed before its time).");

    private static final Pattern LEGEND =
            Pattern.compile("(\\d)\\s*[=:]\\s*(\\p{L}[\\p{L} ]*)|(\\p{L}[\\p{L} ]*)=\\s*(\\d)");

    private final Cells cells;
    private final int column;
    private final String header;
    private final Map<String, Status> stated = new HashMap<>();
    private final Map<String, Status> known;

    private final char[][] firstCodes = new char[2][];
    private final List<Status> firstMeanings = new ArrayList<>();
    /** With the codes of one outcome given, the single other code means the other outcome. */
    private @Nullable String otherCode;

    private boolean hasLegend;

    public Statuses(Cells cells, int column, Study study) {
        this.cells = cells;
        this.column = column;
        this.known = cells.statuses();
        this.header = Names.stem(cells.table().label(column));
        state(study.get(DataKeys.CENSORED), Status.CENSORED);
        state(study.get(DataKeys.FAILED), Status.FAILED);
        state(study.get(DataKeys.LEFT), Status.LEFT);
        if (stated.isEmpty()) {
            readLegend(cells.table().label(column));
        }
    }

    /** A header such as "Status (1=suspended)" says what its codes mean. */
    private void readLegend(String label) {
        for (Matcher entry = LEGEND.matcher(label); entry.find(); ) {
            String code = entry.group(1) != null ? entry.group(1) : entry.group(4);
            String word = Status.code(entry.group(1) != null ? entry.group(2) : entry.group(3));
            Status.of(word).ifPresent(meaning -> stated.put(code, meaning));
            hasLegend |= !YES.contains(word) && !NO.contains(word);
        }
    }

    private void state(Value codes, Status meaning) {
        for (String code : codes.texts()) {
            if (stated.computeIfAbsent(Status.code(code), key -> meaning) != meaning) {
                throw codes.fault(
                        "has the code '" + code + "', which is given another meaning too.", "Give each code one.");
            }
        }
    }

    public boolean isBlank(Line line) {
        return line.isBlank(column);
    }

    public Status of(Line line) {
        // Most files have two codes, and comparing with them spares a string for each row.
        for (int i = 0; i < firstMeanings.size(); i++) {
            if (line.holds(column, firstCodes[i])) {
                return firstMeanings.get(i);
            }
        }
        String text = line.text(column);
        Status status = known.get(text);
        if (status == null) {
            status = decide(line, Status.code(text));
            known.put(text, status);
            if (firstMeanings.size() < firstCodes.length) {
                firstCodes[firstMeanings.size()] = text.toCharArray();
                firstMeanings.add(status);
            }
        }
        return status;
    }

    private Status decide(Line line, String code) {
        Optional<Status> plain = Optional.ofNullable(stated.get(code)).or(() -> Status.of(code));
        if (plain.isPresent()) {
            return plain.get();
        }
        cells.refuseError(line, column);
        if (Numbers.isMissing(line.text(column))) {
            throw cells.bad(
                            line,
                            column,
                            line.isBlank(column) ? "a status is needed." : "is no status.",
                            "Write failed or censored, or give its meaning with ",
                            DataKeys.CENSORED.setting(),
                            " or ",
                            DataKeys.FAILED.setting(),
                            ".")
                    .ofARealUnit();
        }
        List<String> sample = cells.table().sample(column).stream()
                .map(Status::code)
                .distinct()
                .toList();
        boolean saysCensored = stated.containsValue(Status.CENSORED);
        if (saysCensored == stated.containsValue(Status.FAILED)) {
            return saysCensored ? unknown(line, code) : unaided(line, code, sample);
        }
        Status other = saysCensored ? Status.FAILED : Status.CENSORED;
        List<String> rest =
                sample.stream().filter(each -> !stated.containsKey(each)).toList();
        // With two codes left over, neither is known to be the other outcome, even if rows may be skipped.
        if (rest.stream()
                        .noneMatch(each -> Status.of(each)
                                .filter(word -> word.survives() == other.survives()
                                        && word != Status.LEFT
                                        && word != Status.INTERVAL)
                                .isPresent())
                && rest.stream()
                                .filter(each -> Status.of(each).isEmpty() && !Numbers.isMissing(each))
                                .count()
                        < 2
                && (otherCode == null || otherCode.equals(code))) {
            otherCode = code;
            return other;
        }
        return unknown(line, code);
    }

    private Status unaided(Line line, String code, List<String> sample) {
        boolean isBinary = isWord(code) || code.matches("[01]");
        boolean isOne = YES.contains(code) || code.equals("1");
        if (isBinary && oneMeansFailed(sample)) {
            if (hasLegend && known.isEmpty()) {
                cells.warn(Notice.of(
                                "status-guessed",
                                "In '" + cells.table().label(column)
                                        + "', 1 was read as failed and 0 as still working.")
                        .mend(
                                "Say which code marks a unit that still worked with ",
                                DataKeys.CENSORED.setting("CODE"),
                                "."));
            }
            return isOne ? Status.FAILED : Status.CENSORED;
        }
        if (header.equals("runout") ? isBinary : header.equals("censored") && isWord(code)) {
            return isOne ? Status.CENSORED : Status.FAILED;
        }
        if (isMostlyKnown(sample)) {
            return unknown(line, code);
        }
        throw ambiguous(line, sample);
    }

    private static boolean isWord(String code) {
        return YES.contains(code) || NO.contains(code);
    }

    /** Codes of 1 and 2, with no 0, may be either way round. */
    private boolean oneMeansFailed(List<String> sample) {
        return ONE_MEANS_FAILED.contains(header) && (!sample.contains("2") || sample.contains("0"));
    }

    /** Whether the other codes are understood, so that the fault is one cell's and not the column's. */
    private boolean isMostlyKnown(List<String> sample) {
        return sample.stream().anyMatch(each -> Status.of(each).isPresent() && each.length() > 1)
                || (sample.size() > 1
                        && sample.stream()
                                        .filter(each -> Status.of(each).isPresent()
                                                || (ONE_MEANS_FAILED.contains(header) && each.matches("[01]")))
                                        .count()
                                > 1);
    }

    private InputException ambiguous(Line line, List<String> sample) {
        return Notice.of(
                        "ambiguous-status",
                        "the column holds the codes " + Words.list(cells.table().sample(column))
                                + ", and programs differ on which means censored.")
                .at(cells.table().place(line, column))
                .mend(
                        LogCodes.areAmong(sample)
                                ? List.of(
                                        "If the rows are repairs of systems, give ",
                                        DataKeys.LAYOUT.setting("repairs"),
                                        ". ")
                                : List.of())
                .mend(
                        sample.size() > 2
                                ? LIST_THEM
                                : List.of(
                                        "Say which code marks a unit that still worked with ",
                                        DataKeys.CENSORED.setting("CODE"),
                                        "."))
                .mend(
                        (Role.FAILURES.isShownBy(header) || header.equals("fail"))
                                        && sample.stream().allMatch(each -> each.matches("\\d+"))
                                ? List.of(
                                        " If they are numbers of units, give ",
                                        Role.FAILURES.setting(cells.table().label(column)),
                                        ".")
                                : List.of())
                .badInput();
    }

    private Status unknown(Line line, String code) {
        throw cells.bad(
                        line,
                        column,
                        "is no known status.",
                        Status.misspelt(code)
                                .map(word -> "Did you mean '" + word + "'? ")
                                .orElse(""),
                        LIST_THEM)
                .ofARealUnit();
    }
}
