package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook at the command line. How cells are read is tested in framework-study. */
class WorkbookTest {
    private static final String NAMESPACE = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    /** A workbook of one sheet, Tab1. Rows are split at semicolons and cells at commas. */
    static Path of(Path file, String rows) throws IOException {
        StringBuilder cells = new StringBuilder();
        for (String row : rows.split(";")) {
            cells.append("<row>");
            for (String cell : row.split(",", -1)) {
                cells.append(
                        cell.matches("[\\d.]*")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            cells.append("</row>");
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + NAMESPACE + " xmlns:r='" + RELATIONS
                        + "'><sheets><sheet name='Tab1' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='" + RELATIONS
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + NAMESPACE + "><sheetData>" + cells + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : parts.keySet().stream().sorted().toList()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(parts.get(name).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void aSheetIsChosenByItsFlag() throws IOException {
        Path book = of(folder.resolve("book.xlsx"), "hours;10;30");
        assertThat(Run.on("fit", book, "--model exponential --sheet tab1 --json")
                        .number("parameters/mean/estimate"))
                .isCloseTo(20, within(1e-9));
        Run.on("fit", book, "--model exponential --sheet Tab9").refuses(2, "Tab1");
    }
}
