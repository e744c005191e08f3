package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Times that head columns, as in 0, 250, 500 or "250 h" or "Day 7". */
public final class HeaderTimes {
    private static final Pattern WORDS_FIRST = Pattern.compile("([^\\d]*?)[ =_:@(]*(\\d.*?)\\)?");

    /** One header: the words before its number, and the number with its unit. */
    private record Head(String words, Measure time) {
        String unit() {
            return time.unit().isEmpty() ? words : time.unit();
        }
    }

    private final Table table;
    private final Map<Integer, Head> heads = new LinkedHashMap<>();

    /** Among these columns, those that are headed alike. Without a word for a time, L1 and L2 are names. */
    public HeaderTimes(Table table, List<Integer> candidates) {
        this.table = table;
        for (int column : candidates) {
            head(table.headers().get(column)).ifPresent(head -> heads.put(column, head));
        }
        Set<String> unknown = heads.values().stream()
                .map(head -> head.time.unit())
                .filter(unit -> !unit.isEmpty() && !TimeUnits.isKnown(unit))
                .collect(Collectors.toSet());
        // An unknown word is a unit if several headers have it, and no other.
        if (unknown.size() != 1
                || heads.values().stream()
                                .filter(head -> unknown.contains(head.time.unit()))
                                .count()
                        < 2) {
            heads.values().removeIf(head -> unknown.contains(head.time.unit()));
        }
    }

    private static Optional<Head> head(String header) {
        if (Numbers.isNumber(header)) {
            return Optional.of(new Head("", new Measure(header, "", "")));
        }
        Matcher parts = WORDS_FIRST.matcher(header);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String words = parts.group(1).strip();
        return Measure.of(parts.group(2).contains("(") ? parts.group(2) + ")" : parts.group(2))
                .map(time -> TimeUnits.isKnown(time.mark()) && time.unit().isEmpty()
                        ? new Measure(time.digits(), time.mark(), "")
                        : time)
                .filter(time -> time.mark().isEmpty() && !time.isDuration() && !HeaderHints.isOfAStress(time.unit()))
                .filter(time -> words.isEmpty()
                        || TimeUnits.isKnown(time.unit())
                        || (time.unit().isEmpty()
                                && (header.matches("(?i)t ?=.*") || (words.length() > 1 && TimeUnits.isKnown(words)))))
                .map(time -> new Head(TimeUnits.isKnown(words) ? words : "", time));
    }

    public List<Integer> columns() {
        return List.copyOf(heads.keySet());
    }

    public double time(int column) {
        return table.headerNumber(
                column, Objects.requireNonNull(heads.get(column)).time.digits());
    }

    /** Empty if they show none. */
    public String unit() {
        List<String> units = heads.values().stream()
                .map(Head::unit)
                .filter(unit -> !unit.isEmpty())
                .toList();
        if (units.stream().anyMatch(unit -> !TimeUnits.areSame(unit, units.get(0)))) {
            throw Notice.of(
                            "contradiction",
                            "The headers of " + table.name() + " give times in "
                                    + Words.list(new LinkedHashSet<>(units)) + ".")
                    .mend("Write all in one unit.")
                    .badInput();
        }
        return units.isEmpty() ? "" : TimeUnits.spelt(units.get(0));
    }
}
