package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table that counts repairs by interval, of one system or of several together. */
final class CountReader {
    /** A rate that may be off by less than this share is not worth a warning. */
    private static final double NOTABLE = 0.05;

    private static final int MOST_YEARS = 50;

    private final Cells cells;
    private final Columns columns;
    private final StressColumns stresses;
    private final Study study;
    private final RepairCosts costs;
    private final @Nullable DateSpans dates;
    private final int ends;
    private final AgeOrder order = new AgeOrder();
    private final Map<List<Object>, Double> latest = new HashMap<>();
    private final List<CountedInterval> rows = new ArrayList<>();
    private final Map<List<Object>, Line> conditions = new HashMap<>();
    private final Map<String, Double> reached = new HashMap<>();

    CountReader(Cells cells, Columns columns, StressColumns stresses, Study study) {
        this.cells = cells;
        this.columns = columns;
        this.stresses = stresses;
        this.study = study;
        this.ends = columns.get(Stream.of(Role.GAP, Role.END_DATE)
                .filter(columns::has)
                .findFirst()
                .orElse(Role.TO));
        this.costs = new RepairCosts(cells, columns, true);
        this.dates = columns.has(Role.END_DATE) ? new DateSpans(cells, columns, study) : null;
    }

    Observations read() {
        cells.forEachRow(this::read);
        costs.explain();
        CountColumns.doubtOneSystem(cells, columns, study);
        if (!columns.has(Role.FROM)) {
            LostTime.doubt(cells, columns, study);
        }
        Function<CountedInterval, String> name =
                conditionsAreSystems() ? row -> label(row.condition()) : CountedInterval::system;
        Map<String, CountedSystem> systems = new LinkedHashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .forEach((system, own) ->
                        systems.put(system, new CountedSystem(cells.table().name(), own)));
        if (!columns.has(Role.FROM) && !columns.has(Role.GAP)) {
            order.judge(cells, study, ends, false);
            systems.values().forEach(CountedSystem::checkFirstPeriod);
        }
        join(systems.values());
        doubtTotals(systems);
        Lifetimes log = new Lifetimes(cells.table().name());
        systems.forEach((system, counted) -> add(log.ofSystem(system), counted));
        explain(systems.values());
        return log.buildRepairs();
    }

    private void read(Line line) {
        String system = columns.has(Role.UNIT) ? cells.name(line, columns.get(Role.UNIT)) : "";
        double from = Double.NaN;
        if (columns.has(Role.FROM)) {
            from = dates == null
                    ? cells.time(line, columns.get(Role.FROM), 0)
                    : dates.ageAt(line, columns.get(Role.FROM));
        }

        double to = dates == null ? cells.time(line, ends) : dates.span(line, false);
        if (to <= from || to == 0) {
            throw cells.bad(
                            line,
                            ends,
                            "is not after the start of its interval.",
                            columns.has(Role.FROM)
                                    ? List.of(
                                            "If periods are numbered from 1, give that column alone with ",
                                            Role.TO.setting(),
                                            " and ",
                                            Role.FROM.setting("none"),
                                            ".")
                                    : "Each row is for the period that ends at its age, so number periods from 1.")
                    .ofARealUnit();
        }
        long repairs = cells.count(line, columns.get(Role.COUNT));
        int causes = columns.get(Role.CAUSE);
        String cause = cells.isMissing(line, causes) ? "" : cells.name(line, causes);
        long tested = count(line, Role.TESTED, -1);
        long leaving = count(line, Role.SURVIVORS, 0);
        double cost = costs.each(line, repairs);
        stresses.read(line);
        Line condition = conditions.computeIfAbsent(stresses.values(), key -> line.copy());
        if (!columns.has(Role.FROM)) {
            order.see(
                    Objects.requireNonNullElse(latest.put(List.of(system, condition.number(), cause), to), Double.NaN),
                    to,
                    line);
        }
        rows.add(new CountedInterval(
                line.number(),
                system,
                condition,
                from,
                columns.has(Role.GAP) ? reached.merge(system, to, LostTime::sum) : to,
                repairs,
                tested,
                leaving,
                cause,
                cost));
    }

    private long count(Line line, Role role, long ifMissing) {
        return cells.isMissing(line, columns.get(role)) ? ifMissing : cells.count(line, columns.get(role));
    }

    /** Without names, two conditions in one interval are those of different systems. */
    private boolean conditionsAreSystems() {
        Map<Double, Integer> seen = new HashMap<>();
        return !columns.has(Role.UNIT)
                && rows.stream()
                        .anyMatch(row -> seen.computeIfAbsent(
                                        row.to(), end -> row.condition().number())
                                != row.condition().number());
    }

    private String label(Line condition) {
        return Stream.of(
                        columns.groups(),
                        columns.ofStresses(),
                        List.of(columns.get(Role.PROFILE), columns.get(Role.SITE)))
                .flatMap(List::stream)
                .filter(column -> column != Columns.NONE)
                .map(condition::text)
                .collect(Collectors.joining(", "));
    }

    private void join(Collection<CountedSystem> systems) {
        double step = dates == null ? 1 : dates.oneDay();
        if (systems.stream().anyMatch(system -> system.holdsBothEnds(step))
                && systems.stream().allMatch(system -> system.to.length == 1 || system.holdsBothEnds(step))) {
            systems.forEach(system -> system.join(step, dates != null));
            cells.note("Each interval is taken to include both its ends, so that none leaves a gap.");
        }
    }

    private void add(Lifetimes log, CountedSystem system) {
        long atFirst = columns.has(Role.SURVIVORS)
                ? IntStream.range(0, system.to.length)
                        .mapToLong(system::leaving)
                        .sum()
                : 1;
        system.countSystems(columns.has(Role.TESTED) ? -1 : atFirst);
        for (int i = 0; i < system.to.length; i++) {
            for (CountedInterval row : system.intervals.get(i)) {
                stresses.read(row.condition());
                stresses.passTo(log);
                if (!row.cause().isEmpty() && row.repairs() > 0) {
                    log.cause(row.cause());
                }
                log.line(row.line())
                        .cost(row.cost())
                        .repairedBetween(
                                system.from[i],
                                system.to[i],
                                row.repairs(),
                                row.tested() < 0 ? system.watched[i] : row.tested());
            }
        }
    }

    private void doubtTotals(Map<String, CountedSystem> systems) {
        systems.forEach((name, system) -> {
            if (systems.size() > 1 && name.matches("(?i)all|overall|fleet|sum|.*\\b(sub)?totals?\\b.*")) {
                cells.warn(Notice.of(
                                "total-row",
                                "'" + name
                                        + "' was taken for one more system. If it adds up others, their repairs count twice.")
                        .at(new Location(cells.table().name(), system.firstLine()))
                        .mend("Leave its rows out with ", EditKeys.EXCLUDE.setting(), "."));
            }
        });
    }

    private void explain(Collection<CountedSystem> systems) {
        if (systems.stream().anyMatch(CountedSystem::hasGaps)) {
            cells.warn(Notice.of(
                            "interval-gaps",
                            "Some intervals do not start where the one before ends, and the time between counts as not watched.")
                    .mend("If it was watched, join the intervals, or add a row with a count of 0."));
        }
        if (systems.stream()
                .allMatch(system -> Dates.isYear((long) system.from[0])
                        && system.to[system.to.length - 1] < system.from[0] + MOST_YEARS)) {
            cells.warn(Notice.of(
                            "calendar-years",
                            "The intervals look like years of the calendar, and were read as the systems' ages.")
                    .mend("For a trend, count them from when the systems were new."));
        }
        cells.note("Each count is of the repairs somewhere in its interval.");
        double all = systems.stream()
                .mapToDouble(system -> system.exposure(i -> system.watched[i]))
                .sum();
        double doubtful = systems.stream()
                        .mapToDouble(system -> system.exposure(system::leaving))
                        .sum()
                / 2;
        if (!columns.has(Role.TESTED) && doubtful > NOTABLE * all) {
            cells.warn(Notice.of(
                            "leave-at-end",
                            "The systems in '" + cells.table().label(columns.get(Role.SURVIVORS))
                                    + "' are taken to be all that there were, and to leave at the end of their interval. If they left halfway through it, the mean rate is "
                                    + Digits.percent(Math.round(100 * doubtful / (all - doubtful)) / 100.0)
                                    + " higher.")
                    .mend("Give the mean number that were watched in each interval with ", Role.TESTED.setting(), "."));
        }
        if (systems.stream().anyMatch(CountedSystem::grows)) {
            cells.warn(
                    Notice.of(
                                    "fleet-grows",
                                    "More systems are watched later than at first, and those that join are taken to be as old as the rest.")
                            .about(Role.TESTED.key().name())
                            .mend(
                                    "If the periods are the calendar's and they join new, count by age, or only a constant rate can be fitted."));
        }
    }
}
