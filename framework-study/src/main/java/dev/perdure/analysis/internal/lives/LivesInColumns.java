package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.TimeUnits;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.analysis.internal.table.Totals;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a table with a column of lives for each group into one with a row for each unit. */
final class LivesInColumns {
    static final String GROUP = "group";

    private static final Pattern NUMBER = Pattern.compile("(?:(?<![\\p{L}\\d])[-−])?\\d+(?:[.,]\\d+)?(?: ?%)?");
    /** The new table's first column. Its second has the header, and its third any stress. */
    private static final int TIME = 0;

    /** A mean that is written to three digits is this near. */
    private static final double ROUNDED = 0.001;

    private final Table table;
    private final List<Integer> groups = new ArrayList<>();

    private LivesInColumns(Table table, Study study) {
        this.table = table;
        if (study.has(Role.TIME.key())) {
            throw study.get(Role.TIME.key())
                    .fault("has no meaning for the layout columns, in which every column holds times.", "Drop it.");
        }
        Value named = study.get(Role.UNIT.key());
        int names = named.isPresent() && !named.text().equals("none")
                ? Columns.find(table, named.text(), named)
                : Columns.NONE;
        for (int column = 0; column < table.headers().size(); column++) {
            if (column != names && !table.isRunningNumber(column) && holdsTimes(column)) {
                groups.add(column);
            } else if (column != names) {
                refuseIfItMatters(column);
            }
        }
        groups.stream().filter(this::sumsUpItsRow).toList().forEach(groups::remove);
        groups.forEach(this::refuseCodes);
        if (groups.isEmpty()
                || groups.stream()
                        .anyMatch(column -> table.headers().get(column).isEmpty())) {
            throw study.get(DataKeys.LAYOUT)
                    .fault(
                            "needs columns of lives, each under its group's name.",
                            "If the names are numbers, give their line with ",
                            Setting.of("data.header", "LINE"),
                            ".");
        }
        if (groups.stream().map(table::label).distinct().count() < groups.size()) {
            throw Notice.of(
                            "ambiguous-columns",
                            table.name() + " has two columns of one name among " + Words.list(labels()) + ".")
                    .mend("Give each group its own.")
                    .badInput();
        }
    }

    private boolean holdsTimes(int column) {
        List<String> cells = table.sample(column).stream()
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(cell -> Measure.of(cell).isPresent()).count() >= Math.max(1, cells.size());
    }

    private void refuseIfItMatters(int column) {
        if (Role.STATUS.isShownBy(table.label(column)) || Status.areWords(table.sample(column))) {
            throw likeAStatus(column);
        }
    }

    private InputException likeAStatus(int column) {
        return Notice.of(
                        "ambiguous-columns",
                        "'" + table.label(column) + "' looks like a status, and this layout has none.")
                .about(DataKeys.LAYOUT.name())
                .mend(
                        "Write a + after the time of each unit that still worked and remove the column, or give each unit a row.")
                .badInput();
    }

    private void refuseCodes(int column) {
        if (table.sample().size() > 2 && table.sample(column).stream().allMatch(cell -> cell.matches("[01]"))) {
            throw likeAStatus(column);
        }
    }

    /** Whether a column holds the mean or the sum of the others, in every row. */
    private boolean sumsUpItsRow(int column) {
        boolean isMean = groups.size() > 2;
        boolean isSum = isMean;
        for (Line row : table.sample()) {
            DoubleSummaryStatistics others = groups.stream()
                    .filter(c -> c != column)
                    .mapToDouble(c -> value(row, c))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            isMean &= Math.abs(value(row, column) - others.getAverage()) <= ROUNDED * others.getAverage();
            isSum &= Math.abs(value(row, column) - others.getSum()) <= ROUNDED * others.getSum();
        }
        return Totals.isOne(table.label(column))
                || ((isMean || isSum) && (table.sample().size() > 2 || column == groups.get(groups.size() - 1)));
    }

    private static double value(Line row, int column) {
        return Measure.of(row, column)
                .map(cell -> ColumnSample.number(cell.digits()))
                .orElse(Double.NaN);
    }

    private List<String> labels() {
        return groups.stream().map(table::label).toList();
    }

    static Table stacked(Table table, Study study) {
        return new LivesInColumns(table, study).stack(study);
    }

    private Table stack(Study study) {
        List<Stress> stresses = ModelKeys.stresses(study).stream()
                .filter(stress -> !stress.name().equals(GROUP))
                .toList();
        if (stresses.size() > 1) {
            throw study.get(ModelKeys.STRESSES)
                    .fault(
                            "has several stresses, and a column's header gives the value of one.",
                            "Give each unit a row, with a column for each stress.");
        }
        List<String> names = new ArrayList<>(List.of(unit(), GROUP));
        List<String> values = new ArrayList<>();
        for (Stress stress : stresses) {
            StressRules rules = ImpliedStresses.rules(study, stress);
            names.add(stress.name() + unitOf(rules));
            groups.forEach(column -> values.add(rules.isCategory() ? table.label(column) : number(column, stress)));
        }
        table.claim(groups::contains);
        Table stacked = table.reshaped(names, 0, (row, visitor) -> {
            table.misfit(row).ifPresent(why -> {
                throw Notice.of("bad-row", why).at(row.place()).badInput();
            });
            for (int g = 0; g < groups.size(); g++) {
                int column = groups.get(g);
                if (!Numbers.isMissing(row.text(column)) && !row.isFromAbove(column)) {
                    Line unit =
                            row.emptied().plus(row, column, table.label(column)).with(TIME + 1, table.label(column));
                    if (!visitor.test(values.isEmpty() ? unit : unit.withValue(TIME + 2, values.get(g)))) {
                        return false;
                    }
                }
            }
            return true;
        });
        List<String> others = IntStream.range(0, table.headers().size())
                .filter(c -> !groups.contains(c) && !table.sample(c).isEmpty())
                .mapToObj(table::label)
                .toList();
        return stacked.noting("Groups: " + Words.list(labels()) + "."
                + (others.isEmpty() ? "" : " Not used: " + Words.list(others) + "."));
    }

    /** That of time, which makes the header of the times. */
    private String unit() {
        Set<String> units = groups.stream()
                .flatMap(column -> TimeUnits.among(table.label(column)).stream())
                .map(TimeUnits::spelt)
                .collect(Collectors.toCollection(TreeSet::new));
        if (units.size() > 1) {
            throw Notice.of("contradiction", "The columns of " + table.name() + " are in " + Words.list(units) + ".")
                    .mend("Write all in one unit.")
                    .badInput();
        }
        return units.isEmpty() ? "time" : "time (" + units.iterator().next() + ")";
    }

    /** That of the stress, as the end of its header. */
    private String unitOf(StressRules rules) {
        Set<Stress.Unit> units = labels().stream()
                .filter(label -> !label.contains("%"))
                .flatMap(label -> rules.unitIn(label.replaceAll("(?<=\\d) ?([CFK])\\b", " ($1)")).stream())
                .collect(Collectors.toSet());
        if (units.size() > 1) {
            throw Notice.of("contradiction", "The headers " + Words.list(labels()) + " are in different units.")
                    .mend("Write all in one unit.")
                    .badInput();
        }
        return units.isEmpty() ? "" : " (" + units.iterator().next().name().toLowerCase(Locale.ROOT) + ")";
    }

    private String number(int column, Stress stress) {
        List<String> numbers = NUMBER.matcher(table.label(column))
                .results()
                .map(MatchResult::group)
                .toList();
        if (numbers.size() != 1) {
            throw Notice.of(
                            "bad-header",
                            "The header '" + table.label(column) + "' has "
                                    + (numbers.isEmpty() ? "no number" : "several numbers")
                                    + ", so it gives no value of '" + stress.name() + "'.")
                    .about(DataKeys.LAYOUT.name())
                    .mend(
                            "Head each column with its one value. If this one holds the units' names, give ",
                            Role.UNIT.setting(table.label(column)),
                            ".")
                    .badInput();
        }
        String digits = numbers.get(0).replaceAll("[ %]", "");
        return Digits.exact(table.headerNumber(column, digits))
                + (numbers.get(0).endsWith("%") ? "%" : "");
    }

    /** Groups that nothing tells apart are fitted as one. */
    static void warnIfPooled(Cells cells, Columns columns) {
        boolean isUsed =
                !columns.free().contains(TIME + 1) || cells.table().headers().size() > TIME + 2;
        columns.take(TIME + 1);
        if (!isUsed
                && !cells.table().selectsBy(TIME + 1)
                && cells.table().sample(TIME + 1).size() > 1) {
            cells.warn(Notice.of("groups-pooled", "The columns were taken together, as units of one kind.")
                    .mend(
                            "If the headers are values of a stress, declare it with ",
                            ModelKeys.STRESSES.setting(),
                            ". For a life of each group, give ",
                            Setting.of(ModelKeys.STRESSES.name(), GROUP, BuiltIn.CATEGORY),
                            "."));
        }
    }
}
