package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0|NUMBER",
                "4|NUMBER",
                "9|PERCENT",
                "10|PERCENT",
                "11|NUMBER",
                "14|DATE",
                "17|DATE",
                "18|DURATION",
                "21|DURATION",
                "22|DATE",
                "31|DATE",
                "46|DURATION",
                "49|NUMBER",
                "58|DATE"
            })
    void knowsTheBuiltInFormats(int id, CellFormat format) {
        assertThat(CellFormat.of(id, "")).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "General|NUMBER",
                "0.00E+00|NUMBER",
                "0 \"days\"|NUMBER",
                "[Red]0.0|NUMBER",
                "0\\h|NUMBER",
                "0\"%\"|NUMBER",
                "0.0%|PERCENT",
                "dd/mm/yyyy hh:mm|DATE",
                "[$-409]mmm|DATE",
                "[h]:mm|DURATION",
                "[mm]|DURATION",
                "mm:ss|DURATION",
                "d \"days\" h:mm|DURATION",
                "dd:hh:mm|DURATION",
                "d|DURATION",
                "d/m h:mm|DATE",
                "m/d|DATE",
                "h:mm d.m.yy|DATE",
                "dddd|DATE"
            })
    void literalTextInACodeMeansNothing(String code, CellFormat format) {
        assertThat(CellFormat.of(164, code)).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1|false|1900-01-01",
                "59|false|1900-02-28",
                "61|false|1900-03-01",
                "25569.5|false|1970-01-01T12:00",
                "0|true|1904-01-01",
                "24107|true|1970-01-01"
            })
    void countsDaysAsASpreadsheetDoes(double days, boolean from1904, String date) {
        assertThat(CellFormat.DATE.cell(days, from1904)).isEqualTo(new Cell(Cell.Kind.TEXT, date));
    }

    @Test
    void aDurationRunsPastOneDay() {
        assertThat(CellFormat.DURATION.cell(2.5, false)).isEqualTo(new Cell(Cell.Kind.DURATION, "60:00:00"));
        assertThat(CellFormat.DURATION.cell(61.25 / 86_400, false).text()).isEqualTo("0:01:01.250");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "NUMBER|1200|1200",
                "NUMBER|1e-7|0.0000001",
                "NUMBER|1.234|1.2340",
                "PERCENT|0.07|7%",
                "DATE|-1|-1",
                "DURATION|4e6|4000000"
            })
    void writesANumberSoThatNoMarkIsInDoubt(CellFormat format, double number, String text) {
        assertThat(format.cell(number, false)).isEqualTo(new Cell(Cell.Kind.NUMBER, text));
    }

    @Test
    void anEndlessNumberIsAnError() {
        assertThat(CellFormat.NUMBER.cell(Double.POSITIVE_INFINITY, false).kind())
                .isEqualTo(Cell.Kind.ERROR);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "DATE|2021-03-04T00:00:00Z|2021-03-04",
                "DATE|2021-03-04T05:06:07.8|2021-03-04T05:06:07",
                "NUMBER|PT36H5M|36:05:00",
                "NUMBER|T13:30:00|13:30:00",
                "DURATION|1899-12-31T06:00:00|30:00:00"
            })
    void readsIsoForms(CellFormat format, String iso, String text) {
        assertThat(format.cell(iso).text()).isEqualTo(text);
    }
}
