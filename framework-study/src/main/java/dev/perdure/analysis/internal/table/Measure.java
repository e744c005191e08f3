package dev.perdure.analysis.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with what people write round it: 410 h, 1500+, &gt;1500, 1500 (S), 410:30:00.
 *
 * @param digits the number or duration, as it is written
 * @param unit the word after it, or an empty string
 * @param mark the sign before or after it, or the word in brackets; or an empty string
 */
public record Measure(String digits, String unit, String mark) {
    private static final Pattern FORM = Pattern.compile(
            "(?<before>[<>≤≥]=?|) ?"
                    + "(?<digits>(?:\\d{1,6} days?,? )?\\d{1,9}:[0-5]\\d(?::[0-5]\\d(?:[.,]\\d{1,9})?)?|\\d(?:[\\d.,'’ ]*\\d)?(?:[eE][-+]?\\d+)?)"
                    + " ?(?<plus>\\+?) ?(?<unit>\\p{L}[\\p{L}\\p{M}. ]*?|) ?(?:[(\\[](?<word>[^()\\[\\]]+)[)\\]]|(?<sign>[+*†‡#!\\p{So}]+)|)");
    private static final int LONGEST = 60;
    private static final double DAY = 86_400;

    public static Optional<Measure> of(String text) {
        if (text.startsWith("(") && text.endsWith(")") && Numbers.isNumber(text.substring(1, text.length() - 1))) {
            return Optional.of(new Measure(text.substring(1, text.length() - 1), "", "()"));
        }
        Matcher parts = FORM.matcher(text.length() > LONGEST ? "" : Numbers.plain(text));
        if (!parts.matches() || !(parts.group("digits").contains(":") || Numbers.isNumber(parts.group("digits")))) {
            return Optional.empty();
        }
        return Optional.of(new Measure(
                parts.group("digits"),
                parts.group("unit"),
                parts.group("before")
                        + parts.group("plus")
                        + Objects.requireNonNullElse(parts.group("word"), "").strip()
                        + Objects.requireNonNullElse(parts.group("sign"), "")));
    }

    /** By what the cell shows, unless its format adds something that is no unit or mark, such as a currency. */
    public static Optional<Measure> of(Line line, int column) {
        return of(line.shown(column)).or(() -> line.isDressed(column) ? of(line.text(column)) : Optional.empty());
    }

    public boolean isDuration() {
        return digits.contains(":");
    }

    /** Whether it is a duration that no time of day can be. */
    public boolean lastsADay() {
        return isDuration() && seconds() >= DAY;
    }

    /** Of a duration, which starts with its hours. */
    public double seconds() {
        String[] days = digits.split(" days?,? ", -1);
        String[] parts = (days[days.length - 1].replace(',', '.') + ":0").split(":", -1);
        return (days.length > 1 ? DAY * Double.parseDouble(days[0]) : 0)
                + 3600 * Double.parseDouble(parts[0])
                + 60 * Double.parseDouble(parts[1])
                + Double.parseDouble(parts[2]);
    }
}
