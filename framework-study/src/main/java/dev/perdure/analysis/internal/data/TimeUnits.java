package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The unit of time that a header shows. It is never shortened: "kilohours" and "Cycles (x1000)" are not hours and cycles. */
public final class TimeUnits {
    private static final Map<String, Double> SECONDS = seconds();
    private static final Set<String> OTHERS =
            Set.of("cycles", "kilocycles", "megacycles", "miles", "km", "kilometers", "kilometres");

    /** Words that say what is timed, and nothing of the unit. */
    private static final Set<String> NEUTRAL = Set.of(
            ("time times t life lifetime duration age mileage to of in at or on failure failures fail ttf state end start f s test elapsed aged ageing aging cumulative operating run runtime service use usage"
                            + " lower upper from left right bound interval last inspected inspection entry entered limit stop exit survival"
                            + " zeit dauer lebensdauer temps durée tiempo 시간 時間 时间")
                    .split(" "));

    private TimeUnits() {}

    private static Map<String, Double> seconds() {
        Map<String, Double> seconds = new HashMap<>();
        // Months and years are of their mean length.
        Map.of(
                        "s sec secs second seconds",
                        1.0,
                        "min mins minute minutes",
                        60.0,
                        "h hr hrs hour hours stunden horas heures",
                        3600.0,
                        "d day days",
                        86_400.0,
                        "week weeks",
                        604_800.0,
                        "month months",
                        2_629_746.0,
                        "year years",
                        31_556_952.0)
                .forEach((names, length) -> List.of(names.split(" ")).forEach(name -> seconds.put(name, length)));
        return seconds;
    }

    /** NaN unless it is a known span of the clock. */
    static double seconds(String unit) {
        return SECONDS.getOrDefault(unit.toLowerCase(Locale.ROOT), Double.NaN);
    }

    public static boolean isKnown(String unit) {
        return SECONDS.containsKey(unit.toLowerCase(Locale.ROOT)) || OTHERS.contains(unit.toLowerCase(Locale.ROOT));
    }

    /** Whether both are understood, and are not the same. */
    public static boolean differ(String one, String other) {
        return isKnown(one)
                && isKnown(other)
                && !(one.equalsIgnoreCase(other)
                        || seconds(one) == seconds(other)
                        || (one.matches("(?i)km|kilomet.*") && other.matches("(?i)km|kilomet.*")));
    }

    /** The unit alone where every other word is understood, and otherwise the header as it is written. Empty if it shows none. */
    public static String of(String header) {
        if (header.isEmpty()) {
            return "";
        }
        int bracket = IntStream.range(1, header.length())
                .filter(i -> "([（".indexOf(header.charAt(i)) >= 0)
                .findFirst()
                .orElse(header.length());
        List<String> before = telling(header.substring(0, bracket));
        String inside = header.substring(bracket).replaceAll("^[(\\[（]\\s*([^()\\[\\]（）]*?)\\s*[)\\]）]$", "$1");
        if (inside.isEmpty()) {
            if (before.isEmpty()) {
                return "";
            }
            return before.size() == 1 && isKnown(before.get(0)) ? before.get(0) : header;
        }
        if (before.isEmpty() && !inside.equals(header.substring(bracket))) {
            return inBrackets(inside, header);
        }
        return before.size() == 1 && isKnown(before.get(0)) && isKnown(inside) && !differ(before.get(0), inside)
                ? before.get(0)
                : header;
    }

    /** The brackets may hold a unit, or a multiplier that means nothing without the rest of the header. */
    private static String inBrackets(String inside, String header) {
        if (isKnown(inside)) {
            return inside.toLowerCase(Locale.ROOT);
        }
        if (Character.isDigit(inside.charAt(0))) {
            return "× " + inside;
        }
        return inside.matches("[x×*].*\\d.*") ? header : inside;
    }

    /** The words and signs that are not neutral. A last "s" is seconds, and any other is that of "F or S". */
    private static List<String> telling(String text) {
        String spaced = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}(\\p{Ll}|$))", " ")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(life|start|end|test|failure)(time)", "$1 $2")
                .strip();
        List<String> words = Arrays.stream(spaced.split("[\\s_.,:-]+"))
                .filter(word -> !word.isEmpty() && !NEUTRAL.contains(word) && !word.equals("f/s"))
                .toList();
        return words.isEmpty() && spaced.matches(".*(?<!\\bor)[ _.]s") ? List.of("s") : words;
    }

    /** The hours in one of a unit; NaN unless it is one of time. */
    public static double hoursIn(String unit) {
        return seconds(unit) / 3600;
    }

    /** Whether both are one unit, understood or not. */
    static boolean areSame(String one, String other) {
        return Names.key(one).equals(Names.key(other)) || (isKnown(one) && isKnown(other) && !differ(one, other));
    }

    /** A unit of the clock in full; any other as it is. */
    public static String spelt(String unit) {
        return Stream.of("seconds", "minutes", "hours", "days", "weeks", "months", "years")
                .filter(name -> seconds(name) == seconds(unit))
                .findFirst()
                .orElse(unit);
    }

    /** The understood unit among a header's words, as in "Hours run" and "Betrieb (h)". A lone letter must be in brackets. */
    public static Optional<String> among(String header) {
        return Pattern.compile("(?<=[(\\[])\\p{L}(?=[)\\]])|(?<![\\d/]|\\d |per |\\p{L})\\p{L}{2,}(?![\\p{L}/])")
                .matcher(header.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word ->
                        isKnown(word) && (word.endsWith("s") || !word.matches("min|day|week|month|year|second")))
                .findFirst();
    }

    /** Whether a word says what is timed, as "life" does. */
    static boolean isTimed(String word) {
        return Role.TIME.isShownBy(word) || word.matches("times|lives|ages?|units?");
    }
}
