package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for a workbook as a file, whatever its cells. */
class PartsTest {
    @TempDir
    Path folder;

    private Run fit(byte[] file) {
        return Run.on("fit", Book.write(folder, file), "model=exponential");
    }

    private static byte[] changed(byte[] file, String from, String to) {
        return new String(file, StandardCharsets.ISO_8859_1).replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void aChangedByteIsDamageOnlyInAPartThatIsRead() {
        Map<String, String> parts = new Book().sheet("A", "hours//410//990").parts();
        parts.put("thumbnail.png", "picture");

        fit(changed(Book.zip(parts), ">410<", ">510<")).refuses("bad-workbook", "damaged", "checksum");
        assertThat(fit(changed(Book.zip(parts), "picture", "pitcure")).number("meanLife/estimate"))
                .isCloseTo(700, within(1e-6));
    }

    @Test
    void aStyleWithAnAlternativeCountsOnce() {
        Map<String, String> parts =
                new Book().sheet("A", "hours@0//1@[h]:mm//2@[h]:mm").parts();
        String style = "<xf numFmtId='165'/>";
        parts.compute(
                "xl/styles.xml",
                (name, xml) -> xml.replace(
                        style,
                        "<mc:AlternateContent xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'><mc:Choice Requires='hs'>"
                                + style + "</mc:Choice><mc:Fallback>" + style
                                + "</mc:Fallback></mc:AlternateContent>"));

        assertThat(fit(Book.zip(parts)).number("meanLife/estimate")).isCloseTo(36, within(1e-6));
    }

    /** Java 24 and later have this limit by default. */
    @ParameterizedTest
    @ValueSource(strings = {"jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit"})
    void theLimitsOfTheParserAreOurOwn(String limit) {
        byte[] file = Book.zip(new Book()
                .sheet("A", "hours" + "//=IF(1<2,7&'')=7".repeat(30_000))
                .parts());
        System.setProperty(limit, "100000");
        try {
            assertThat(fit(file).number("data/units")).isEqualTo(30_000);
        } finally {
            System.clearProperty(limit);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mimetype content.xml,OpenDocument",
        "xl/workbook.bin _rels/.rels,xlsb",
        "Index/Document.iwa,Numbers",
        "lives.csv,zip archive"
    })
    void anotherZipFormatIsNamed(String parts, String format) {
        Run run = fit(Book.zip(Stream.of(parts.split(" ")).collect(Collectors.toMap(name -> name, name -> "x"))));

        assertThat(run.refuses("bad-workbook", format).messages()).doesNotContain("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "\u00d0\u00cf\u0011\u00e0x,(xls)",
        "<?xml version='1.0'?><Workbook>,2003 XML",
        "<html><table>,HTML",
        "<?xml?><office:document>,fods"
    })
    void soIsAnyOtherSpreadsheet(String start, String format) {
        fit(start.getBytes(StandardCharsets.ISO_8859_1)).refuses("bad-workbook", format, "Save it as xlsx");
    }
}
