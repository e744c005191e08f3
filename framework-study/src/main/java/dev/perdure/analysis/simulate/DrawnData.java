package dev.perdure.analysis.simulate;

import dev.perdure.analysis.internal.output.Csv;
import dev.perdure.api.Sample;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.study.Gauge;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes a simulated run's data. */
final class DrawnData {
    private DrawnData() {}

    /** Drawn data, under headers that 'perdure fit' finds by itself. */
    static String csv(Observations data) {
        RowDetails details = new RowDetails(data);
        boolean wear = data.counts().increments() > 0;
        boolean inspected = data.counts().leftCensored() + data.counts().intervalCensored() > 0;
        List<Object> header = new ArrayList<>(
                wear
                        ? List.of("unit", "time", "value")
                        : inspected ? List.of("from", "to", "status", "count") : List.of("time", "status", "count"));
        header.addAll(data.causes().isEmpty() ? List.of() : List.of("cause"));
        header.addAll(details.variables());
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        // Summed exactly: a gamma process can take a step too small to show in a double.
        BigDecimal level = BigDecimal.ZERO;
        for (int row = 0; row < data.size(); row++) {
            List<Object> cells = new ArrayList<>();
            if (wear) {
                Gauge gauge = details.gauge();
                level = details.holdsReadings()
                        ? BigDecimal.valueOf(details.change(row))
                        : (data.start(row) == 0
                                        ? (gauge.initial() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(gauge.initial()))
                                        : level)
                                .add(BigDecimal.valueOf((gauge.falling() ? -1 : 1) * details.change(row)));
                cells.addAll(List.of(details.unit(row), data.time(row), level));
            } else {
                boolean failed = data.kind(row) != Sample.Kind.RIGHT;
                cells.addAll(
                        !inspected
                                ? List.of(data.time(row))
                                : failed
                                        ? List.of(data.start(row), data.time(row))
                                        : List.of(data.time(row), Double.NaN));
                cells.addAll(List.of(failed ? "failed" : "censored", data.count(row)));
                cells.addAll(
                        data.causes().isEmpty()
                                ? List.of()
                                : List.of(failed ? data.causes().get(data.cause(row)) : ""));
            }
            cells.addAll(details.values(row));
            rows.add(cells);
        }
        return Csv.of(rows);
    }
}
