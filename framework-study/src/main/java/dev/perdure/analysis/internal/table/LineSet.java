package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Line numbers, kept as ranges. */
public final class LineSet {
    private static final int MOST_IN_WORDS = 12;

    /** From each range's first line to its last. */
    private final NavigableMap<Integer, Integer> ranges = new TreeMap<>();

    public static LineSet of(Collection<Integer> lines) {
        LineSet set = new LineSet();
        lines.forEach(line -> set.add(line, line));
        return set;
    }

    public void add(int first, int last) {
        Map.Entry<Integer, Integer> before = ranges.floorEntry(first);
        int from = before != null && before.getValue() >= first - 1 ? before.getKey() : first;
        Map<Integer, Integer> joined = ranges.subMap(from, true, last + 1, true);
        int to = joined.values().stream().reduce(last, Math::max);
        joined.clear();
        ranges.put(from, to);
    }

    public boolean contains(int line) {
        Map.Entry<Integer, Integer> range = ranges.isEmpty() ? null : ranges.floorEntry(line);
        return range != null && line <= range.getValue();
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    public IntStream lines() {
        return ranges.entrySet().stream()
                .flatMapToInt(range -> IntStream.rangeClosed(range.getKey(), range.getValue()));
    }

    /** The start of the first range that has none of the other's lines. */
    public OptionalInt firstWithout(LineSet other) {
        return ranges.entrySet().stream()
                .filter(range -> !other.contains(range.getKey())
                        && other.ranges
                                .subMap(range.getKey(), true, range.getValue(), true)
                                .isEmpty())
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    private List<String> parts(String between) {
        List<String> parts = new ArrayList<>();
        ranges.forEach((first, last) -> {
            if (last > first + 1) {
                parts.add(first + between + last);
            } else {
                IntStream.rangeClosed(first, last).forEach(line -> parts.add(Integer.toString(line)));
            }
        });
        return parts;
    }

    /** As a key takes them: 7,10-14. */
    public String asValue() {
        return String.join(",", parts("-"));
    }

    /** Such as "lines 7, 10 to 14". */
    public String inWords() {
        List<String> parts = parts(" to ");
        return (lines().limit(2).count() == 1 ? "line " : "lines ")
                + String.join(", ", parts.subList(0, Math.min(parts.size(), MOST_IN_WORDS)))
                + (parts.size() > MOST_IN_WORDS ? " and more" : "");
    }
}
