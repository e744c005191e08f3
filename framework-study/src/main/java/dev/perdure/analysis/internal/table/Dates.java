package dev.perdure.analysis.internal.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates in their usual spellings. It gives every reading that a text allows, and leaves the choice to its caller. */
public final class Dates {
    /** The order of a date's numbers. */
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private static final Pattern CLOCK = Pattern.compile(
            "(.*?)[ t,]+(?:at )?(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap])?(?:\\.?m\\.?)? ?(?:z|utc|gmt|([-+]\\d{2}):?(\\d{2})?)?");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[a-zà-ÿ]+");
    private static final Pattern FILLER = Pattern.compile(
            "st|nd|rd|th|of|de|mon(day)?|tue(s|sday)?|wed(nesday)?|thu(rs?|rsday)?|fri(day)?|sat(urday)?|sun(day)?");

    /** English, German, French and Spanish; any start of three letters or more will do. */
    private static final List<String> MONTHS = List.of(
            "january januar jänner janvier enero",
            "february februar février fevrier febrero",
            "march märz mrz maerz mars marzo",
            "april avril abril",
            "may mai mayo",
            "june juni juin junio",
            "july juli juillet julio",
            "august août aout agosto",
            "september septembre septiembre",
            "october oktober octobre octubre",
            "november novembre noviembre",
            "december dezember décembre diciembre");

    /** Years of two digits run from 1970 to 2069. */
    private static final int CENTURY_PIVOT = 70;

    private static final int YEARS_AFTER = 1900;
    private static final int YEARS_BEFORE = 2200;

    /** Room for a weekday, a month in full, a time and a zone. */
    private static final int LONGEST = 60;

    private Dates() {}

    /** Whether a plain number is better taken for a year than for a count. */
    public static boolean isYear(long number) {
        return number > YEARS_AFTER && number < YEARS_BEFORE;
    }

    /** From 1 to 12, or 0 if the word is no month. */
    public static int month(String word) {
        return word.length() < 3
                ? 0
                : 1
                        + IntStream.range(0, 12)
                                .filter(m -> (" " + MONTHS.get(m)).contains(" " + word))
                                .findFirst()
                                .orElse(-1);
    }

    /** The runs of digits and of letters, in lower case. */
    public static List<String> tokens(String text) {
        return TOKEN.matcher(Numbers.plain(text).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(token -> !FILLER.matcher(token).matches())
                .toList();
    }

    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        return year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    /** From a spreadsheet's count of days. */
    public static LocalDateTime fromSerial(double days) {
        return LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(days * 86_400));
    }

    /** The text's date under each order that can give one; empty if it is no date. A spelling that leaves no doubt has all three. */
    public static Map<Order, LocalDateTime> readings(String text) {
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        if (text.length() > LONGEST || (Numbers.isNumber(text) && !text.matches("(19|20)\\d{6}"))) {
            return readings;
        }
        Matcher clock = CLOCK.matcher(Numbers.plain(text).toLowerCase(Locale.ROOT));
        boolean timed = clock.matches();
        List<String> parts =
                tokens((timed ? clock.group(1) : text).replaceFirst("^(\\d{4})(\\d{2})(\\d{2})$", "$1-$2-$3"));
        if (parts.size() == 3 && (timed || !text.contains(":"))) {
            for (Order order : Order.values()) {
                date(parts, order)
                        .flatMap(day -> timed ? at(day, clock) : Optional.of(day.atStartOfDay()))
                        .ifPresent(moment -> readings.put(order, moment));
            }
        }
        return readings;
    }

    private static Optional<LocalDate> date(List<String> parts, Order stated) {
        Order order = shownOrder(parts).orElse(stated);
        String day = parts.get(
                switch (order) {
                    case DMY -> 0;
                    case MDY -> 1;
                    case YMD -> 2;
                });
        String month = parts.get(order == Order.MDY ? 0 : 1);
        String year = parts.get(order == Order.YMD ? 0 : 2);
        int number = month.matches("\\d{1,2}") ? Integer.parseInt(month) : month(month);
        if (!day.matches("\\d{1,2}")
                || !year.matches("\\d{2}|\\d{4}")
                || number < 1
                || number > 12
                || !YearMonth.of(year(year), number).isValidDay(Integer.parseInt(day))) {
            return Optional.empty();
        }
        return Optional.of(LocalDate.of(year(year), number, Integer.parseInt(day)));
    }

    /** A year in full at the start, or a month's name, leaves no doubt. */
    private static Optional<Order> shownOrder(List<String> parts) {
        if (parts.get(0).matches("\\d{4}")) {
            return Optional.of(Order.YMD);
        }
        if (month(parts.get(0)) > 0) {
            return Optional.of(Order.MDY);
        }
        return month(parts.get(1)) > 0 ? Optional.of(Order.DMY) : Optional.empty();
    }

    private static Optional<LocalDateTime> at(LocalDate day, Matcher clock) {
        IntUnaryOperator field = group -> clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
        int hour = field.applyAsInt(2);
        if (clock.group(5) != null) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        if (hour > 24 || field.applyAsInt(3) > 59 || field.applyAsInt(4) > 60) {
            return Optional.empty();
        }
        long offset = 60L * field.applyAsInt(6)
                + (clock.group(6) != null && clock.group(6).startsWith("-") ? -1L : 1L) * field.applyAsInt(7);
        return Optional.of(day.atStartOfDay()
                .plusHours(hour)
                .plusMinutes(field.applyAsInt(3) - offset)
                .plusSeconds(field.applyAsInt(4)));
    }
}
