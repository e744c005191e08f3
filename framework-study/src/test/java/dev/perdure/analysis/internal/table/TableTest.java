package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Location;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|", " ", "   "})
    void findsTheDelimiter(String gap) {
        Table table = Tables.read("time_status\n10_F\n20_S\n".replace("_", gap));
        assertThat(table.headers()).containsExactly("time", "status");
        assertThat(Tables.rows(table)).containsExactly(List.of("10", "F"), List.of("20", "S"));
    }

    @Test
    void aSpreadsheetMayNameItsDelimiter() {
        assertThat(Tables.rows(Tables.read("sep=:\ntime:status\n1,5:F\n"))).containsExactly(List.of("1,5", "F"));
    }

    @Test
    void leavesOutWhatIsNoRowAndKeepsTheLineNumbers() {
        Table table = Tables.read("time,status\n10,F\n\n# a remark\ntime,status\n20,S\nTotal,2\n");
        List<Integer> numbers = new ArrayList<>();
        table.scan(line -> numbers.add(line.number()));
        assertThat(numbers).containsExactly(2, 6);
        assertThat(table.strays()).extracting(Stray::line).containsExactly(4, 5, 7);
        assertThat(table.place(table.sample().get(1), 1)).isEqualTo(new Location("t.csv", 6, "status"));
    }

    @Test
    void aTotalWithRowsBelowItIsData() {
        Table table = Tables.read("maker,time\nTotal,10\nShell,20\n");
        assertThat(Tables.rows(table)).containsExactly(List.of("Total", "10"), List.of("Shell", "20"));
        assertThat(table.strays()).isEmpty();
    }

    @Test
    void aScanEndsWhenTheVisitorSaysSo() {
        List<String> seen = new ArrayList<>();
        Tables.read("time\n1\n2\n3\n").scan(line -> seen.add(line.text(0)) && seen.size() < 2);
        assertThat(seen).containsExactly("1", "2");
    }

    @Test
    void aColumnsSampleIsItsDistinctFilledCells() {
        Table table = Tables.read("time,status,\n1,S,x\n2,,x\n3,F,x\n4,S,x\n");
        assertThat(table.sample(1)).containsExactly("S", "F");
        assertThat(table.sample(-1)).isEmpty();
        assertThat(table.label(2)).isEqualTo("3");
    }

    @Test
    void aTableThatRunsAcrossIsTurnedAndKeepsItsPlaces() {
        Table table = Tables.read("time,10,20,30\ncount,1,2,3\n");
        assertThat(table.isTurned()).isTrue();
        assertThat(Tables.rows(table)).containsExactly(List.of("10", "1"), List.of("20", "2"), List.of("30", "3"));
        assertThat(table.place(table.sample().get(2), 1)).isEqualTo(new Location("t.csv", 2, "count"));
    }

    @Test
    void aCellBeyondTheHeaderIsAMisfitUnlessItIsBlank() {
        Table table = Tables.read("time,status\n1,F\n2,F\n");
        assertThat(table.misfit(Tables.line(4, "3", "F", ""))).isEmpty();
        assertThat(table.misfit(Tables.line(4, "3", "5", "F")).orElseThrow()).contains("'F' is left over");
    }

    @Test
    void aNoteMayRunOverLinesButNotSwallowRows() {
        assertThat(Tables.rows(Tables.read("time,note\n1,\"cracked,\nthen broke\"\n2,ok\n")))
                .containsExactly(List.of("1", "cracked,\nthen broke"), List.of("2", "ok"));
        Tables.assertRefused(
                () -> Tables.read(
                        "time,note\n1,\"big\n2,small\n3,wide\"\n4,ok\n", new Dialect(null, ',', null, null, null)),
                "malformed");
    }

    @Test
    void aNumberInAHeaderMustBeClear() {
        Table table = Tables.read("time;0,5;1.000\n1;2;3\n4;5;6\n");
        assertThat(table.headerNumber(1, "0,5")).isEqualTo(0.5);
        Tables.assertRefused(() -> table.headerNumber(2, "1.000"), "ambiguous-number");
    }

    @Test
    void refusesWhatIsNoTable() {
        Tables.assertRefused(() -> Tables.read("\n\n"), "no-units");
        Tables.assertRefused(() -> Tables.read("some\0binary\0content"), "not-a-table");
        Tables.assertRefused(() -> Tables.read("time\n1\n", new Dialect(null, null, null, "Data", null)), "bad-value");
    }
}
