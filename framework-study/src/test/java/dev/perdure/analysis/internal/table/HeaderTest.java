package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeaderTest {
    private static Header find(Integer stated, String... lines) {
        return Header.find(
                IntStream.range(0, lines.length)
                        .mapToObj(i -> Tables.line(i + 1, lines[i].split(",", -1)))
                        .toList(),
                Tables.HINTS,
                stated);
    }

    @Test
    void knownNamesBeatATitleAndACaption() {
        assertThat(find(null, "Test 7", "Hours,5000", "time,status", "10,F", "20,S"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("time", "status"), 3, true);
    }

    @Test
    void unknownNamesAreTheLastTextAboveTheNumbers() {
        assertThat(find(null, "by,me", "foo,bar", "1,2", "3,4"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("foo", "bar"), 2, true);
    }

    @Test
    void numbersMayBeNames() {
        assertThat(find(null, "age,101,102", "0,1,2", "5,3,4").names()).containsExactly("age", "101", "102");
    }

    @Test
    void numbersAloneHaveNoHeader() {
        assertThat(find(null, "Title", "1,2,3", "4,5,6", "7,8,9"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("", "", ""), 1, false);
    }

    @Test
    void aLineOfUnitsJoinsTheNames() {
        assertThat(find(null, "time,temp,status", "[h],°C,", "10,80,F", "20,80,S"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("time (h)", "temp (°C)", "status"), 2, true);
    }

    @Test
    void aNameMayWrapOntoASecondLine() {
        assertThat(find(null, "Failure,status", "time,", "10,F", "20,S"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("Failure time", "status"), 2, true);
    }

    @Test
    void aGroupsUnitIsItsMembersToo() {
        assertThat(find(null, "hours,Wear (mm),", ",left,right", "10,1,2", "20,3,4")
                        .names())
                .containsExactly("hours", "left (mm)", "right (mm)");
    }

    @Test
    void aStatedLineIsTakenOrRefused() {
        assertThat(find(1, "a,b", "time,status", "1,F").names()).containsExactly("a", "b");
        assertThat(find(0, "time,status", "1,F"))
                .extracting(Header::names, Header::lastLine, Header::present)
                .containsExactly(List.of("", ""), 0, false);
        Tables.assertRefused(() -> find(9, "time,status", "1,F"), "bad-value");
    }
}
