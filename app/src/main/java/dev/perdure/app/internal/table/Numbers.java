package dev.perdure.app.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets write them, whatever the machine's locale. */
public final class Numbers {
    private static final Pattern POINT = form("\\.", ",");
    private static final Pattern COMMA = form(",", "\\.");
    private static final Set<String> MISSING = Set.of(
            "", "*", ".", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nil",
            "missing");

    private Numbers() {}

    private static Pattern form(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}(?<group>[ '’_" + group + "])(?:\\d{3}\\k<group>)*\\d{3}|[1-9]\\d?(?:" + group
                + "\\d{2})+" + group + "\\d{3}";
        return Pattern.compile("(?<sign>[-+]?) ?(?<whole>" + grouped + "|\\d*)(?:" + decimal
                + "(?<fraction>\\d*))?(?:[eEdD](?<exponent>[-+]?\\d{1,4}))?(?<percent> ?%)?");
    }

    /** Full-width digits, odd spaces, typeset minus signs, and what Excel puts round a number to keep it text. */
    static String plain(String text) {
        String plain = text.chars().allMatch(c -> c < 128)
                ? text
                : Normalizer.normalize(text.replaceAll("[²³¹⁰-⁹]", "^"), Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace('\u2013', '-');
        if (plain.startsWith("=\"") && plain.endsWith("\"") && plain.length() > 2) {
            return plain.substring(2, plain.length() - 1);
        }
        return plain.startsWith("'") ? plain.substring(1) : plain;
    }

    /** The value if that is the decimal mark, or NaN if the text is then no number. 85% is 0.85. */
    public static double parse(String text, char decimal) {
        if (text.length() > 400) {
            return Double.NaN;
        }
        Matcher parts = (decimal == ',' ? COMMA : POINT).matcher(plain(text));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String group = parts.group("group");
        String whole = group == null
                ? parts.group("whole").replace(",", "").replace(".", "")
                : parts.group("whole").replace(group, "");
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        if (whole.isEmpty() && fraction.isEmpty()) {
            return Double.NaN;
        }
        int exponent = (parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent")))
                - (parts.group("percent") == null ? 0 : 2);
        double value = Double.parseDouble(parts.group("sign") + "0" + whole + "." + fraction + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
    }

    /** Whether the text is one of the ways to write "no value". */
    public static boolean isMissing(String text) {
        return text.length() < 8 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }
}
