package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2021-03-04|2021-03-04T00:00",
                "20210304|2021-03-04T00:00",
                "4 March 2021|2021-03-04T00:00",
                "Thursday, March 4th, 2021|2021-03-04T00:00",
                "4. März 21|2021-03-04T00:00",
                "2021-03-04 12:30 am|2021-03-04T00:30",
                "2021-03-04 12:30 PM|2021-03-04T12:30",
                "2021-03-04 3:05:09 pm|2021-03-04T15:05:09",
                "2021-03-04T01:00+05:30|2021-03-03T19:30",
                "2021-03-04T23:00-01:30|2021-03-05T00:30"
            })
    void aClearSpellingIsTheSameInEveryOrder(String text, LocalDateTime moment) {
        assertThat(Dates.readings(text)).hasSize(3);
        assertThat(Dates.readings(text).values()).containsOnly(moment);
    }

    @Test
    void numbersAloneGiveEveryOrderThatFits() {
        assertThat(Dates.readings("03/04/05"))
                .containsOnly(
                        entry(Dates.Order.DMY, day(2005, 4, 3)),
                        entry(Dates.Order.MDY, day(2005, 3, 4)),
                        entry(Dates.Order.YMD, day(2003, 4, 5)));
        assertThat(Dates.readings("13/04/2005")).containsOnly(entry(Dates.Order.DMY, day(2005, 4, 13)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-02-29",
                "2021-13-01",
                "2021-03-04 25:00",
                "2021-03-04 10:60",
                "10:11:12",
                "44000",
                "March 2021",
                ""
            })
    void whatIsNoDayHasNoReading(String text) {
        assertThat(Dates.readings(text)).isEmpty();
    }

    @Test
    void readsEveryDayThatJavaWrites() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.US);
        LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2021, 1, 1))
                .forEach(day -> assertThat(Dates.readings(format.format(day)))
                        .containsEntry(Dates.Order.DMY, day.atStartOfDay()));
    }

    @Test
    void aShortYearLiesBetween1970And2069() {
        assertThat(List.of("69", "70", "00", "1969").stream().map(Dates::year)).containsExactly(2069, 1970, 2000, 1969);
    }

    @Test
    void aMonthNeedsThreeLetters() {
        assertThat(List.of("jan", "okt", "diciembre", "ma", "ember").stream().map(Dates::month))
                .containsExactly(1, 10, 12, 0, 0);
    }

    @Test
    void theUnixEpochIsASpreadsheetsDay25569() {
        assertThat(Dates.fromSerial(25_569.75)).isEqualTo(LocalDateTime.of(1970, 1, 1, 18, 0));
    }

    private static LocalDateTime day(int year, int month, int day) {
        return LocalDate.of(year, month, day).atStartOfDay();
    }
}
