package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalMarksTest {
    private static List<Double> firstColumn(Table table) {
        List<Double> numbers = new ArrayList<>();
        table.scan(line -> numbers.add(table.number(line, 0)));
        return numbers;
    }

    @Test
    void aClearCellSettlesItsColumn() {
        assertThat(firstColumn(Tables.read("time;status\n1.234;F\n0,5;F\n"))).containsExactly(1234.0, 0.5);
        assertThat(firstColumn(Tables.read("time;status\n1.234;F\n0.5;F\n"))).containsExactly(1.234, 0.5);
    }

    @Test
    void anotherColumnSettlesItToo() {
        assertThat(firstColumn(Tables.read("time;load\n1,234;0,5\n2,345;0,7\n")))
                .containsExactly(1.234, 2.345);
    }

    @Test
    void butNotAgainstWhatTheDelimiterSuggests() {
        Tables.assertRefused(() -> firstColumn(Tables.read("time;load\n1,234;0.5\n2,345;0.7\n")), "ambiguous-number");
    }

    @Test
    void commasBetweenCellsGoWithDecimalPoints() {
        assertThat(firstColumn(Tables.read("time,status\n1.234,F\n900,F\n"))).containsExactly(1.234, 900.0);
    }

    @Test
    void elsewhereAPointIsDoubtedBesideShortWholeNumbers() {
        assertThat(firstColumn(Tables.read("time\tstatus\n1.234\tF\n2.345\tF\n")))
                .containsExactly(1.234, 2.345);
        Tables.assertRefused(() -> firstColumn(Tables.read("time\tstatus\n1.234\tF\n900\tF\n")), "ambiguous-number");
    }

    @Test
    void aQuotedCommaIsAThousandWithAWarning() {
        Table table = Tables.read("time,status\n\"1,234\",F\n900,F\n");
        assertThat(firstColumn(table)).containsExactly(1234.0, 900.0);
        assertThat(table.warnings()).extracting(Warning::code).containsExactly("thousands-mark");
    }

    @Test
    void aCountHasNoDecimals() {
        Table table = Tables.read("count;status\n1.234;F\n900;S\n");
        assertThat(table.wholeNumber(table.sample().get(0), 0)).isEqualTo(1234);
    }

    @Test
    void aStatedMarkIsNeverOverruled() {
        Table table = Tables.read("time;status\n1.234;F\n0.5;F\n", new Dialect(null, null, ',', null, null));
        assertThat(firstColumn(table)).containsExactly(1234.0, Double.NaN);
    }
}
