package dev.perdure.analysis.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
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
}
