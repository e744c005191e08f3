package dev.perdure.analysis.internal.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell's number format makes of its number. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    DURATION;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");
    /** A year, a weekday or a month. An m is minutes where it follows hours, or where seconds follow it. */
    private static final Pattern CALENDAR = Pattern.compile("y|ddd|mmm|^[^h\\[]*d[^h]*m(?!m?\\W*s)|^[^h\\[]*m[^s]*d");

    /** Just past the year 9999, where a spreadsheet's dates end. */
    private static final double LAST_DAY = 3e6;

    /** 1 March 1900. The count has a 29 February before it that never was. */
    private static final int AFTER_FALSE_LEAP_DAY = 61;

    // The numbers of the built-in formats (ECMA-376, part 1, 18.8.30), with the East Asian dates and times.
    private static final Set<Integer> DATES =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);
    private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);
    private static final Set<Integer> PERCENTAGES = Set.of(9, 10);

    /** The code is empty for a built-in format. */
    static CellFormat of(int id, String code) {
        if (code.isEmpty()) {
            return builtIn(id);
        }
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (CALENDAR.matcher(letters).find()) {
            return DATE;
        }
        if (letters.contains("d") || letters.contains("h") || letters.contains("s") || letters.contains("[m")) {
            return DURATION;
        }
        return letters.contains("%") ? PERCENT : NUMBER;
    }

    private static CellFormat builtIn(int id) {
        if (DATES.contains(id)) {
            return DATE;
        }
        if (TIMES.contains(id)) {
            return DURATION;
        }
        return PERCENTAGES.contains(id) ? PERCENT : NUMBER;
    }

    /** Dates and durations are stored in days. */
    Cell cell(double number, boolean from1904) {
        if (!Double.isFinite(number)) {
            return new Cell(Cell.Kind.ERROR, "#NUM!");
        }
        boolean inDays = number >= 0 && number < LAST_DAY;
        if (this == DATE && inDays) {
            int lastOf1899 = number < AFTER_FALSE_LEAP_DAY ? 31 : 30;
            LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, lastOf1899);
            return date(zero.atStartOfDay().plusSeconds(Math.round(number * 86_400)));
        }
        if (this == DURATION && inDays) {
            return duration(Duration.ofMillis(Math.round(number * 86_400_000)));
        }
        String plain = BigDecimal.valueOf(number)
                .movePointRight(this == PERCENT ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        // A fourth decimal keeps a header of 1.234 from being doubted as a thousand.
        plain += plain.indexOf('.') == plain.length() - 4 && plain.contains(".") ? "0" : "";
        return new Cell(Cell.Kind.NUMBER, this == PERCENT ? plain + "%" : plain);
    }

    /** From the ISO 8601 form, in which a cell may hold a date, a time or a duration. */
    Cell cell(String iso) {
        if (iso.startsWith("P")) {
            return duration(Duration.parse(iso));
        }
        if (!iso.contains("-")) {
            return duration(Duration.between(LocalTime.MIN, LocalTime.parse(iso.replaceAll("[TZ]", ""))));
        }
        LocalDateTime moment = iso.contains("T")
                ? LocalDateTime.from(DateTimeFormatter.ISO_DATE_TIME.parse(iso))
                : LocalDate.parse(iso).atStartOfDay();
        return this == DURATION && moment.getYear() < 1904
                ? duration(Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), moment))
                : date(moment.withNano(0));
    }

    private static Cell date(LocalDateTime moment) {
        return new Cell(
                Cell.Kind.TEXT,
                moment.toLocalTime().equals(LocalTime.MIN)
                        ? moment.toLocalDate().toString()
                        : moment.toString());
    }

    private static Cell duration(Duration span) {
        return new Cell(
                Cell.Kind.DURATION,
                String.format(Locale.ROOT, "%d:%02d:%02d", span.toHours(), span.toMinutesPart(), span.toSecondsPart())
                        + (span.toMillisPart() == 0 ? "" : String.format(Locale.ROOT, ".%03d", span.toMillisPart())));
    }
}
