package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A header on two lines: names that wrap, or a name above a group of columns. */
final class TwoLineHeader {
    private TwoLineHeader() {}

    /** The names, if these lines are one header over that line of data. */
    static Optional<List<String>> join(Line upper, Line lower, Line data, Hints hints) {

        if (hasNumbers(upper) || !hasNumbers(data) || !belongTogether(upper, lower, data, hints)) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>();
        String group = "";
        for (int c = 0; c < Math.max(upper.size(), lower.size()); c++) {
            group = upper.isBlank(c) ? group : upper.text(c);
            names.add(name(upper.text(c), group, lower, c, hints));
        }
        return Optional.of(names);
    }

    private static boolean belongTogether(Line upper, Line lower, Line data, Hints hints) {
        int width = Math.max(upper.size(), lower.size());
        List<Integer> used = IntStream.range(0, width)
                .filter(c -> !data.isBlank(c) || !lower.isBlank(c))
                .boxed()
                .toList();
        boolean wraps = !hasNumbers(lower)
                && used.stream()
                        .anyMatch(c -> isKnown(upper.text(c) + lower.text(c), hints)
                                && !upper.isBlank(c)
                                && !lower.isBlank(c)
                                && Names.stem(upper.text(c)).equals(Names.key(upper.text(c))));
        return wraps || namesGroups(upper, lower, data, used);
    }

    private static boolean namesGroups(Line upper, Line lower, Line data, List<Integer> used) {
        int width = Math.max(upper.size(), lower.size());
        IntPredicate spans = c -> upper.isBlank(c) || upper.isRepeated(c);
        boolean standsAlone = used.stream()
                .anyMatch(c -> !spans.test(c) && (lower.isBlank(c) || lower.isRepeated(c)) && !data.isBlank(c));
        boolean groups = used.stream()
                .anyMatch(c -> spans.test(c) && !lower.isBlank(c) && !lower.isRepeated(c) && c > upper.firstFilled());
        // Numbers may name the members of a group, but under a name that heads one column they are data.
        boolean isData = used.stream()
                .anyMatch(c -> lower.startsWithDigit(c)
                        && !lower.isRepeated(c)
                        && !spans.test(c)
                        && c + 1 < width
                        && !spans.test(c + 1));
        return standsAlone && groups && !isData;
    }

    private static String name(String above, String group, Line lower, int column, Hints hints) {
        String own = lower.text(column);
        if (own.isEmpty() || own.equals(above)) {
            return above;
        }
        if (isKnown(group + own, hints) || Collections.frequency(lower.cells(), own) > 1 || own.matches("[(\\[].*")) {
            return (group + " " + own).strip();
        }
        // The group's unit is its members' too.
        int bracket = Math.max(group.indexOf('('), group.indexOf('['));
        return bracket > 0 && !Numbers.isNumber(own) && Names.stem(own).equals(Names.key(own))
                ? own + " " + group.substring(bracket)
                : own;
    }

    private static boolean isKnown(String name, Hints hints) {
        return hints.headerWords().contains(Names.stem(name));
    }

    private static boolean hasNumbers(Line line) {
        return IntStream.range(0, line.size())
                .anyMatch(c -> line.startsWithDigit(c)
                        && line.text(c).chars().filter(Character::isLetter).count() < 2);
    }
}
