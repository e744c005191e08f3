package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorksheetTest {
    private static final String STRINGS =
            "<sst><si><t>time</t></si><si><r><t>故</t></r><r><t>障</t></r><rPh><t>こしょう</t></rPh></si></sst>";
    private static final String STYLES =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0%'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>";

    private static Map<String, String> parts(String sheet) {
        return new HashMap<>(Map.of(
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='A_x0020_B' id='a'/><sheet name='Plot' id='b'/>"
                        + "<sheet name='Old' state='hidden' id='c'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='../xl/One.xml'/>"
                        + "<Relationship Id='b' Type='x/chartsheet' Target='plot.xml'/>"
                        + "<Relationship Id='c' Type='x/worksheet' Target='/xl/two.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                STRINGS,
                "xl/styles.xml",
                STYLES,
                "xl/one.xml",
                "<worksheet>" + sheet + "</worksheet>"));
    }

    private static Workbook book(Map<String, String> parts) {
        return new Workbook(InputFile.of("t.xlsx", new ByteArrayInputStream(Book.zip(parts))));
    }

    private static Worksheet sheet(String xml) {
        Workbook book = book(parts(xml));
        return book.open(book.tabs().get(0)).surveyed();
    }

    private static List<Worksheet.Row> rows(String xml) {
        List<Worksheet.Row> rows = new ArrayList<>();
        sheet(xml).scan(rows::add);
        return rows;
    }

    private static List<String> texts(Worksheet.Row row) {
        return row.cells().stream().map(Cell::text).toList();
    }

    private static void assertDamaged(Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.notice().code()).isEqualTo("bad-workbook"));
    }

    @Test
    void listsTheSheetsOfCellsAlone() {
        assertThat(book(parts("")).tabs())
                .containsExactly(
                        new Workbook.Tab("A B", true, "xl/One.xml"), new Workbook.Tab("Old", false, "xl/two.xml"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c t='s'><v>0</v></c>|TEXT|time",
                "<c t='s'><v>1</v></c>|TEXT|故障",
                "<c><is><t>a_x0041_</t></is></c>|TEXT|aA",
                "<c t='b'><v>1</v></c>|TEXT|true",
                "<c t='e'><v>#REF!</v></c>|ERROR|#REF!",
                "<c><f>1+1</f><v>5</v></c>|NUMBER|5",
                "<c><f>A2</f></c>|UNCOMPUTED|=A2",
                "<c t='str'><f>A2</f><v></v></c>|TEXT|``",
                "<c s='1'><v>0.25</v></c>|NUMBER|25%",
                "<c s='2'><v>25569</v></c>|TEXT|1970-01-01",
                "<c s='9'><v>1E3</v></c>|NUMBER|1000",
                "<c t='d'><v>2021-03-04</v></c>|TEXT|2021-03-04"
            })
    void readsACellByItsTypeAndStyle(String xml, Cell.Kind kind, String text) {
        assertThat(rows("<row>" + xml + "</row>").get(0).cells()).containsExactly(new Cell(kind, text));
    }

    @Test
    void placesCellsAndRowsByTheirReferencesOrElseInTurn() {
        List<Worksheet.Row> rows =
                rows("<row r='4'><c r='C4'><v>1</v></c><c><v>2</v></c></row><row><c r='AB5'><v>3</v></c></row>");
        assertThat(rows).extracting(Worksheet.Row::number).containsExactly(4, 5);
        assertThat(texts(rows.get(0))).containsExactly("", "", "1", "2");
        assertThat(texts(rows.get(1))).hasSize(28).endsWith("3");
    }

    @Test
    void aMergedValueFillsItsRangeButATitleDoesNot() {
        List<Worksheet.Row> rows = rows("<row><c><v>9</v></c></row><row><c><v>80</v></c><c><v>1</v></c></row>"
                + "<row><c r='B3'><v>2</v></c></row><row><c r='B4'><v>3</v></c></row>"
                + "<mergeCell ref='A2:A3'/><mergeCell ref='A1:B1'/>");
        assertThat(rows.stream().map(WorksheetTest::texts))
                .containsExactly(List.of("9"), List.of("80", "1"), List.of("80", "2"), List.of("", "3"));
        assertThat(rows).extracting(Worksheet.Row::repeated).containsExactly(Set.of(), Set.of(), Set.of(0), Set.of());
    }

    @Test
    void aHiddenRowCountsOnceAndOnlyIfItHoldsSomething() {
        assertThat(sheet(
                                "<row hidden='1'><c/></row><row hidden='true'><c><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>")
                        .hiddenRows())
                .containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row><c><v>x</v></c></row>",
                "<row><c t='s'><v>2</v></c></row>",
                "<row><c r='XFE1'><v>1</v></c></row>",
                "<row><c>"
            })
    void aFaultyCellIsADamagedWorkbook(String xml) {
        assertDamaged(() -> rows(xml));
    }

    @Test
    void soIsAMissingPart() {
        Workbook book = book(parts(""));
        assertDamaged(() -> book.open(book.tabs().get(1)).scan(row -> true));
        assertDamaged(() -> book(Map.of("notes.txt", "hello")));
    }

    @Test
    void anEntityIsNeverExpanded() {
        Map<String, String> parts = parts("");
        parts.put("xl/sharedStrings.xml", "<!DOCTYPE sst [<!ENTITY e 'word'>]><sst><si><t>&e;</t></si></sst>");
        assertDamaged(() -> book(parts));
    }
}
