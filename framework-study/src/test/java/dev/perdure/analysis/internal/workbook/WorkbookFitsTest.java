package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks are written out as XML here, so that the test does not share a library with the reader. */
class WorkbookFitsTest {
    private static final String NAMESPACE = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String HEADER = "<row r=\"2\">" + text("B2", "hours") + text("C2", "failed") + "</row>";

    @TempDir
    Path folder;

    private String namespace = NAMESPACE;

    private String properties = "";

    private String afterRows = "";

    private static String text(String at, String value) {
        return "<c r=\"" + at + "\" t=\"inlineStr\"><is><t>" + value + "</t></is></c>";
    }

    private static String row(int number, String time, int failed) {
        return "<row r=\"" + number + "\"><c r=\"B" + number + "\"" + time + "</c><c r=\"C" + number + "\" t=\"b\"><v>"
                + failed + "</v></c></row>";
    }

    private Run fit(String settings, String... sheets) throws IOException {
        return fit(settings, 0, sheets);
    }

    private Run fit(String settings, int padding, String... sheets) throws IOException {
        return Run.on("fit", write(folder.resolve("book.xlsx"), padding, sheets), "model=exponential " + settings);
    }

    private Path write(Path file, int padding, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name=\"Tab")
                    .append(i)
                    .append("\" sheetId=\"")
                    .append(i)
                    .append("\" r:id=\"r")
                    .append(i)
                    .append("\"/>");
            links.append("<Relationship Id=\"r")
                    .append(i)
                    .append("\" Type=\"" + RELATIONS + "/worksheet\" Target=\"worksheets/sheet")
                    .append(i)
                    .append(".xml\"/>");
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet" + namespace + "><sheetData>" + sheets[i - 1] + "</sheetData>" + afterRows
                            + "</worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type
                        + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"" + type
                        + "styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + namespace + " xmlns:r=\"" + RELATIONS + "\">" + properties + "<sheets>" + names
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + namespace
                        + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf numFmtId=\"46\"/><xf numFmtId=\"9\"/></cellXfs></styleSheet>");

        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("padding"));
            for (int megabyte = 0; megabyte < padding; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file;
    }

    /** Rows are split at semicolons and cells at commas. A cell is a number, text, or markup after an @. */
    private static String sheet(String rows) {
        StringBuilder xml = new StringBuilder();
        for (String row : rows.split(";")) {
            xml.append(row.startsWith("~") ? "<row hidden='1'>" : "<row>");
            for (String cell : row.replace("~", "").split(",", -1)) {
                xml.append(cell(cell));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static String cell(String text) {
        if (text.startsWith("@")) {
            return "<c " + text.substring(1) + "</c>";
        }
        return text.matches("[\\d.]*")
                ? "<c><v>" + text + "</v></c>"
                : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private double mean(String settings, String rows) throws IOException {
        return fit(settings, sheet(rows)).number("meanLife/estimate");
    }

    @Test
    void readsStoredFormulaValuesFromTheFirstSheetWithDataOrTheOneAskedFor() throws IOException {
        String[] sheets = {
            "<row r=\"1\">" + text("A1", "Notes") + "</row>",
            HEADER + row(3, "><v>1.234</v>", 1) + row(5, "><f>2*B3</f><v>2.468</v>", 0) + row(6, "><v>5</v>", 0),
            HEADER + row(3, "><v>10</v>", 1) + row(4, "><v>30</v>", 1)
        };
        Run first = fit("", sheets);
        assertThat(first.number("parameters/mean/estimate")).isCloseTo(8.702, within(1e-9));
        assertThat(first.warnings()).contains("several-sheets");
        assertThat(fit("data.sheet=tab3", sheets).number("parameters/mean/estimate"))
                .isCloseTo(20, within(1e-9));
        fit("data.sheet=Tab9", sheets).refuses("unknown-name", "Tab1, Tab2, Tab3");
    }

    @Test
    void readsDatesByTheirFormat() throws IOException {
        String sheet = "<row r=\"1\">" + text("A1", "start") + text("B1", "end")
                + "</row><row r=\"2\"><c r=\"A2\" s=\"1\"><v>45000</v></c><c r=\"B2\" s=\"1\"><v>45030.5</v></c></row>";
        assertThat(fit("", sheet).number("parameters/mean/estimate")).isCloseTo(30.5, within(1e-9));
    }

    @Test
    void refusesCellsThatHoldNoPlainNumber() throws IOException {
        fit("", HEADER + row(3, "><f>1+1</f>", 1) + row(4, " t=\"e\"><v>#DIV/0!</v>", 1) + row(6, "><v>7</v>", 1))
                .refuses("bad-rows", "line 3", "without its value", "line 4", "#DIV/0!");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        fit("", 513, HEADER).refuses("too-large", "512 MB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hours;@s='2'><v>0.5</v>;@s='2'><v>2</v>||30",
                "minutes;@s='2'><v>0.5</v>;80||400",
                "time;@t='d'><v>PT10H30M</v>;@t='d'><v>09:30:00</v>||10",
                "start,end;@t='d'><v>2025-02-01</v>,@t='d'><v>2025-03-01T12:00:00Z</v>||28.5",
                "hours,count_x000D_;10,3;30,1||15",
                "hours;1.5;2.125;'3||",
                "hours;1.5;2.125|data.decimal=comma|1.8125",
                "hours;@><f t='shared' ref='A2:A3' si='0'>B2*2</f><v>4</v>;@><f t='shared' si='0'/><v>8</v>||6",
                "@t='inlineStr'><is><r><t>ho</t></r><r><t>urs</t></r><rPh><t>x</t></rPh></is>,x;4,0.5;8,0.25||6"
            })
    void readsWhatTheFormatSaysACellIs(String rows, String settings, Double mean) throws IOException {
        assertThat(mean(settings == null ? "" : settings, rows))
                .isCloseTo(mean == null ? 6.625 / 3 : mean, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void countsDatesFrom1904InAStrictWorkbook(String yes) throws IOException {
        namespace = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        properties = "<workbookPr date1904='" + yes + "'/>";
        // Day 44,195 from 1904 is the last of 2024.
        assertThat(mean(
                        "data.asOf=2025-01-10",
                        "installed,removed;@s='1'><v>44195</v>,;@s='1'><v>44100</v>,@s='1'><v>44130</v>"))
                .isCloseTo(40, within(1e-9));
    }

    @Test
    void aMergedValueHoldsForAllOfItsCellsButIsNoCountOfEach() throws IOException {
        afterRows = "<mergeCells><mergeCell ref='A1:B1'/><mergeCell ref='B3:B4'/></mergeCells>";
        assertThat(mean("", "Life test,;hours,mode;10,crack;20,;60,running")).isCloseTo(45, within(1e-9));
        fit("", sheet("Life test,;hours,count;10,4;20,;60,1")).refuses("bad-rows", "line 4", "merged");
        afterRows = "<mergeCells><mergeCell ref='A2:B2'/></mergeCells>";
        assertThat(mean("", "start,end,count;10,,2;30,,1")).isCloseTo(25, within(1e-9));
    }

    @Test
    void aPerCentFormatIsAShareWhicheverWayTheUseIsWritten() throws IOException {
        double share = mean("stresses.rh=power use.rh=0.4", "hours,rh;900,0.6;100,0.85");
        for (String settings :
                List.of("power use.rh=40", "power use.rh=0.4", "power use.rh=40%", "power,unit=percent use.rh=40")) {
            assertThat(mean("stresses.rh=" + settings, "hours,RH (%);900,@s='3'><v>0.6</v>;100,@s='3'><v>0.85</v>"))
                    .as(settings)
                    .isCloseTo(share, within(1e-6));
        }
    }

    @Test
    void warnsOfHiddenRowsAndTakesNoErrorForAnOpenEnd() throws IOException {
        Run run = fit("", sheet("hours;10;~20;60"));
        assertThat(run.warnings()).contains("hidden-rows");
        assertThat(run.number("meanLife/estimate")).isCloseTo(30, within(1e-9));
        fit("", sheet("start,end;1,2;2,@t='e'><v>#N/A</v>")).refuses("bad-rows", "line 3", "#N/A");
        fit("", sheet("time;@s='2'><v>0.5</v>;80")).refuses("ambiguous-number", "duration");
    }
}
