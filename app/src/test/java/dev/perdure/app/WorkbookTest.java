package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks are written by hand here, so that the test does not share a library with the reader. */
class WorkbookTest {
    private static final String NAMESPACE = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String HEADER = "<row r=\"2\">" + text("B2", "hours") + text("C2", "failed") + "</row>";

    @TempDir
    Path folder;

    private static String text(String at, String value) {
        return "<c r=\"" + at + "\" t=\"inlineStr\"><is><t>" + value + "</t></is></c>";
    }

    private static String row(int number, String time, int failed) {
        return "<row r=\"" + number + "\"><c r=\"B" + number + "\"" + time + "</c><c r=\"C" + number + "\" t=\"b\"><v>"
                + failed + "</v></c></row>";
    }

    private Run fit(String flags, String... sheets) throws IOException {
        return fit(flags, 0, sheets);
    }

    private Run fit(String flags, int padding, String... sheets) throws IOException {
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
                    "<worksheet" + NAMESPACE + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type
                        + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"" + type
                        + "styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + NAMESPACE + " xmlns:r=\"" + RELATIONS + "\"><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + NAMESPACE
                        + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf numFmtId=\"46\"/></cellXfs></styleSheet>");
        Path file = folder.resolve("book.xlsx");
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
        return Run.on("fit", file, "--model exponential --json " + flags);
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
        assertThat(fit("--sheet tab3", sheets).number("parameters/mean/estimate"))
                .isCloseTo(20, within(1e-9));
        fit("--sheet Tab9", sheets).refuses(2, "Tab1, Tab2, Tab3");
    }

    @Test
    void readsDatesByTheirFormat() throws IOException {
        String sheet = "<row r=\"1\">" + text("A1", "start") + text("B1", "end")
                + "</row><row r=\"2\"><c r=\"A2\" s=\"1\"><v>45000</v></c><c r=\"B2\" s=\"1\"><v>45030.5</v></c></row>";
        assertThat(fit("", sheet).number("parameters/mean/estimate")).isCloseTo(30.5, within(1e-9));
    }

    @Test
    void refusesCellsThatHoldNoPlainNumber() throws IOException {
        fit(
                        "",
                        HEADER
                                + row(3, "><f>1+1</f>", 1)
                                + row(4, " t=\"e\"><v>#DIV/0!</v>", 1)
                                + row(5, " s=\"2\"><v>1.5</v>", 1)
                                + row(6, "><v>7</v>", 1))
                .refuses(2, "line 3", "without its value", "line 4", "#DIV/0!", "line 5", "36:00:00");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        fit("", 513, HEADER).refuses(2, "512 MB");
    }
}
