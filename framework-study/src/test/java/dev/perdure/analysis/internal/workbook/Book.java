package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook out as XML, so that a test shares no library with the reader. */
public final class Book {
    private static final Pattern CELL = Pattern.compile("(?:=(.*)=)?([^@]*)(?:@(.*))?");

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> formats = new ArrayList<>(List.of("General"));
    private String calculation = "";

    /** Asks for every formula to be worked out on opening, as programs do that cannot work them out. */
    public Book recalculated() {
        calculation = "<calcPr fullCalcOnLoad='1'/>";
        return this;
    }

    /** A row ends at //, and a cell at a bar. */
    public Book sheet(String name, String rows, String... merged) {
        return sheet(
                name,
                Stream.of(rows.split("//", -1))
                        .map(row -> List.of(row.split("\\|", -1)))
                        .toList(),
                List.of(merged));
    }

    /** A cell is a number or text, perhaps after a formula between equals signs, and perhaps before an @ and its format. */
    public Book sheet(String name, List<List<String>> rows, List<String> merged) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (List<String> row : rows) {
            xml.append("<row>");
            row.forEach(cell -> xml.append(cell(cell)));
            xml.append("</row>");
        }
        xml.append("</sheetData><mergeCells>");
        merged.forEach(range -> xml.append("<mergeCell ref='" + range + "'/>"));
        sheets.put(name, xml + "</mergeCells></worksheet>");
        return this;
    }

    private String cell(String text) {
        Matcher parts = CELL.matcher(text);
        assertThat(parts.matches()).isTrue();
        String format = Objects.requireNonNullElse(parts.group(3), "General");
        if (!formats.contains(format)) {
            formats.add(format);
        }
        String formula = parts.group(1) == null ? "" : "<f>" + escaped(parts.group(1)) + "</f>";
        return parts.group(2).matches("(-?\\d+(\\.\\d+)?)?")
                ? "<c s='" + formats.indexOf(format) + "'>" + formula + "<v>" + parts.group(2) + "</v></c>"
                : "<c t='str'>" + formula + "<v>" + escaped(parts.group(2)) + "</v></c>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
    }

    Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = parts.size();
            parts.put("xl/" + id + ".xml", xml);
            tabs.append("<sheet name='" + name + "' id='" + id + "'/>");
            links.append("<Relationship Id='" + id + "' Type='x/worksheet' Target='" + id + ".xml'/>");
        });
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder();
        for (int i = 0; i < formats.size(); i++) {
            codes.append("<numFmt numFmtId='" + (164 + i) + "' formatCode='" + escaped(formats.get(i)) + "'/>");
            styles.append("<xf numFmtId='" + (164 + i) + "'/>");
        }
        parts.put("xl/workbook.xml", "<workbook><sheets>" + tabs + "</sheets>" + calculation + "</workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>");
        return parts;
    }

    public Path writeTo(Path folder) {
        return write(folder, zip(parts()));
    }

    /** Unpacked, so that a test can find a cell among the bytes. */
    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Path write(Path folder, byte[] bytes) {
        try {
            return Files.write(folder.resolve("book.xlsx"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
