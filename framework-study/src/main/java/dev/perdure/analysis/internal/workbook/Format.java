package dev.perdure.analysis.internal.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's number format makes of its number. */
enum Format {
    NUMBER,
    PERCENT,
    DATE,
    DURATION;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");
    private static final double LAST_DAY = 3e6;

    /** The code is empty for a built-in format. The ranges include the East Asian dates and times. */
    static Format of(int id, String code) {
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.isEmpty()) {
            if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
                return DATE;
            }
            return (id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)
                    ? DURATION
                    : id == 9 || id == 10 ? PERCENT : NUMBER;
        }
        if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return DATE;
        }
        return letters.contains("h") || letters.contains("s") || letters.contains("[m")
                ? DURATION
                : letters.contains("%") ? PERCENT : NUMBER;
    }

    /** Dates and durations are stored in days. */
    Cell cell(double number, boolean from1904) {
        if (!Double.isFinite(number)) {
            return new Cell(Cell.Kind.ERROR, "#NUM!");
        }
        boolean inDays = number >= 0 && number < LAST_DAY;
        if (this == DATE && inDays) {
            // The count from 1900 has a 29 February that never was.
            LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < 61 ? 31 : 30);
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
