package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Outline;
import dev.perdure.analysis.Plot;
import dev.perdure.api.Setting;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageLayoutTest {
    private static final List<String> HEADER = List.of("Life", "hours");

    private static String text(Page page) {
        return PlainText.of(page, setting -> "<" + setting.key() + ">");
    }

    @Test
    void labelsGoLeftAndNumbersRight() {
        Page page = new Page("Title")
                .answer("Give ")
                .answer(Setting.of("use"), ".")
                .text("One.")
                .text("Two.")
                .table(HEADER, List.of(List.of("B1", "7"), List.of("寿命中位", "1,234,567")));
        assertThat(text(page).lines())
                .containsExactly(
                        "Title",
                        "",
                        "Give <use>.",
                        "",
                        "One.",
                        "Two.",
                        "",
                        "  Life           hours",
                        "  B1                 7",
                        "  寿命中位   1,234,567");
    }

    @Test
    void aTerminalShowsTheBriefRowsAndAnOutlineAll() {
        List<List<String>> rows = List.of(List.of("B1", "7"), List.of("B2", "8"));
        Page page = new Page("Title")
                .table(HEADER, List.of())
                .table(HEADER, rows, rows.subList(1, 2))
                .table(HEADER, rows, List.of());
        assertThat(text(page).lines()).containsExactly("Title", "", "  Life   hours", "  B2         8");
        assertThat(page.outline(Setting::key).passages())
                .containsExactly(new Outline.Passage("", HEADER, rows), new Outline.Passage("", HEADER, rows));
    }

    @Test
    void aVeryLongTableSaysWhatItLeavesOut() {
        List<List<String>> rows =
                IntStream.range(0, 305).mapToObj(i -> List.of("row " + i, "1")).toList();
        assertThat(new Page("")
                        .table(HEADER, rows)
                        .outline(Setting::key)
                        .passages()
                        .get(0)
                        .rows())
                .hasSize(301)
                .endsWith(List.of("row 299", "1"), List.of("(5 more are in the JSON and its tables)"));
    }

    @Test
    void aCellCannotSteerTheTerminal() {
        assertThat(text(new Page("T").table(HEADER, List.of(List.of("\u001b[2J", "a\nb")))))
                .endsWith("  ?[2J     a b\n");
    }

    @Test
    void aReportEscapesAllButItsPlots() {
        Page page = new Page("<T>").answer("A & B").table(HEADER, List.of(List.of("<i>", "7")));
        String html = Report.html(
                page.outline(Setting::key),
                List.of(new Plot("p", "", "<c>", "<svg/>")),
                List.of(new Warning("odd", "<w>")),
                new Provenance("9.9", Map.of("own", "1.0"), Map.of("seed", 4), Optional.of("abc"), List.of(), 4),
                Setting::key);
        assertThat(html)
                .contains(
                        "<h1>&#60;T&#62;</h1>",
                        "A &#38; B",
                        "<figure><svg/>",
                        "<td data-label=\"hours\">7</td>",
                        ">1 warning<",
                        "Perdure 9.9, with the plugins own 1.0. Seed 4.",
                        "SHA-256 of the data: abc",
                        "<pre>seed: 4</pre>")
                .doesNotContain("<T>", "<i>", "<c>", "<w>");
    }
}
