package dev.perdure.internal.readings;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.GroupColumns;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Degradation readings as rows: of the changes between them for a process, and of themselves for a path. */
public final class ReadingRows {
    /** One reading, with all its digits. */
    public record Read(double time, BigDecimal value, int line) {}

    /** One unit. Its groups are outermost first, and its readings in order of time. */
    public record Specimen(String name, Condition at, List<String> groups, List<Read> readings) {}

    private ReadingRows() {}

    /** A unit without a reading at time 0 starts at the gauge's initial value. */
    public static Rows of(String source, List<Specimen> units, Gauge stated) {
        if (stated.destructive()) {
            return readings(source, units, stated);
        }
        RowBuilder rows = new RowBuilder(source);
        List<String> names = new ArrayList<>();
        List<Double> origins = new ArrayList<>();
        for (Specimen unit : units) {
            begin(rows, unit);
            Read first = unit.readings.get(0).time == 0
                    ? unit.readings.get(0)
                    : new Read(0, BigDecimal.valueOf(stated.initial()), 0);
            Read before = first;
            for (Read reading : unit.readings) {
                if (reading.time > 0) {
                    add(
                            rows,
                            names.size(),
                            before.time,
                            reading,
                            (stated.falling() ? -1 : 1)
                                    * reading.value.subtract(before.value).doubleValue());
                }
                before = reading;
            }
            if (before.time > 0) {
                names.add(unit.name);
                origins.add(first.value.doubleValue());
            }
        }
        Gauge gauge = new Gauge(
                stated.falling(),
                false,
                origins.stream().mapToDouble(origin -> origin).average().orElse(0));
        return DerivedRows.ofWear(rows.build(names), gauge, origins, () -> readings(source, units, gauge));
    }

    /** Drawn rows as such data, whether they hold readings or the changes between them. */
    static Rows drawn(Rows rows, Gauge gauge, boolean holdReadings) {
        if (holdReadings) {
            return gauge.destructive()
                    ? DerivedRows.ofWear(rows, gauge, List.of(), null)
                    : of("", specimens(rows, gauge, true), gauge);
        }
        return DerivedRows.ofWear(
                rows,
                gauge,
                Collections.nCopies(rows.units().size(), gauge.initial()),
                () -> readings("", specimens(rows, gauge, false), gauge));
    }

    private static List<Specimen> specimens(Rows rows, Gauge gauge, boolean holdReadings) {
        List<Specimen> units = new ArrayList<>();
        BigDecimal level = BigDecimal.ZERO;
        double sign = gauge.falling() ? -1 : 1;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.unit(row) == units.size()) {

                units.add(new Specimen(
                        rows.units().get(rows.unit(row)),
                        condition(rows, row),
                        GroupColumns.of(rows, row),
                        new ArrayList<>()));
                level = BigDecimal.valueOf(gauge.initial());
            }
            level = holdReadings
                    ? BigDecimal.valueOf(rows.change(row))
                    : level.add(BigDecimal.valueOf(sign * rows.change(row)));
            units.get(rows.unit(row)).readings.add(new Read(rows.time(row), level, row + 1));
        }
        return units;
    }

    private static Rows readings(String source, List<Specimen> units, Gauge gauge) {
        RowBuilder rows = new RowBuilder(source);
        for (int unit = 0; unit < units.size(); unit++) {
            begin(rows, units.get(unit));
            for (Read reading : units.get(unit).readings) {
                add(rows, unit, 0, reading, reading.value.doubleValue());
            }
        }
        return DerivedRows.ofWear(rows.build(units.stream().map(Specimen::name).toList()), gauge, List.of(), null);
    }

    private static void begin(RowBuilder rows, Specimen unit) {
        rows.at(unit.at);
        rows.groups(unit.groups);
    }

    private static void add(RowBuilder rows, int unit, double from, Read reading, double change) {
        rows.line(reading.line);
        rows.set(Rows.Field.UNIT, unit);
        rows.set(Rows.Field.CHANGE, change);
        rows.add(Sample.Kind.INCREMENT, from, reading.time);
    }

    /** A row's stresses and its profile. */
    private static Condition condition(Rows rows, int row) {
        Condition condition = rows.profile(row).map(Condition.NONE::under).orElse(Condition.NONE);
        for (Map.Entry<String, Variable> each : rows.variables().entrySet()) {
            Object value = each.getValue().get(row);
            if (!each.getKey().equals(Rows.PROFILE)
                    && !GroupColumns.isOne(each.getKey())
                    && !value.equals(Double.NaN)) {
                condition = value instanceof Double number
                        ? condition.and(each.getKey(), number)
                        : condition.and(each.getKey(), value.toString());
            }
        }
        return condition;
    }
}
