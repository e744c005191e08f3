package dev.perdure.app.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes tables as CSV in which text stays text. */
public final class Csv {
    private Csv() {}

    public static String of(List<? extends List<?>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(row -> writer.writeRecord(row.stream().map(Csv::cell).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof BigDecimal exact) {
            return exact.stripTrailingZeros().toPlainString();
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Json.number(number) : "";
        }
        // A spreadsheet runs a cell that starts like a formula; where it splits at semicolons, so does a part of one.
        return value.toString().replaceAll("(^|[;\t\r\n])(?=[\\s\"]*[=+\\-@＝＋－＠])", "$1'");
    }

    /** Drawn data, under headers that 'perdure fit' finds by itself. */
    public static String of(Rows data) {
        boolean inspected = data.counts().leftCensored() + data.counts().intervalCensored() > 0;
        List<Object> header = new ArrayList<>(
                data.isDegradation()
                        ? List.of("unit", "time", "value")
                        : inspected ? List.of("from", "to", "status", "count") : List.of("time", "status", "count"));
        header.addAll(data.causes().isEmpty() ? List.of() : List.of("cause"));
        header.addAll(data.variables().keySet());
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        // Summed exactly: a gamma process can take a step too small to show in a double.
        BigDecimal level = BigDecimal.ZERO;
        for (int row = 0; row < data.size(); row++) {
            List<Object> cells = new ArrayList<>();
            if (data.isDegradation()) {
                level = (data.start(row) == 0 ? BigDecimal.ZERO : level).add(BigDecimal.valueOf(data.change(row)));
                cells.addAll(List.of(data.units().get(data.unit(row)), data.time(row), level));
            } else {
                boolean failed = data.isFailure(row);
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
            for (Variable variable : data.variables().values()) {
                cells.add(variable.get(row));
            }
            rows.add(cells);
        }
        return of(rows);
    }
}
