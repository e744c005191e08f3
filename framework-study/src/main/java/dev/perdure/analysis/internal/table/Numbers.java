package dev.perdure.analysis.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets write them, whatever the machine's locale. */
public final class Numbers {
    /** Compiled only if a file has more than plain numbers. */
    private static final class Forms {
        static final Pattern POINT = form("\\.", ",");
        static final Pattern COMMA = form(",", "\\.");
    }

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Set<String> MISSING = Set.of(
            "", "*", ".", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "nan", "null", "none", "nil", "missing");

    /** A double holds every whole number of so many digits. */
    private static final int EXACT_DIGITS = 15;

    /** Room for the largest double with all its digits. */
    private static final int LONGEST = 400;

    private Numbers() {}

    private static Pattern form(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}(?<group>[ '’_" + group + "])(?:\\d{3}\\k<group>)*\\d{3}|[1-9]\\d?(?:" + group
                + "\\d{2})+" + group + "\\d{3}";
        return Pattern.compile("(?<sign>[-+]?) ?(?<whole>" + grouped + "|\\d*)(?:" + decimal
                + "(?<fraction>\\d*))?(?:[eEdD](?<exponent>[-+]?\\d{1,4}))?(?<percent> ?%)?");
    }

    /** Full-width digits, odd spaces, typeset minus signs, and what Excel puts round a number to keep it text. */
    static String plain(String text) {
        String plain = Names.isAscii(text)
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
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        double quick = quick(text.toCharArray(), 0, text.length(), decimal);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        Matcher parts = (decimal == ',' ? Forms.COMMA : Forms.POINT).matcher(plain(text));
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

    /** Up to 15 digits with at most one decimal mark, which one division rounds correctly; otherwise NaN. */
    static double quick(char[] chars, int from, int to, char mark) {
        long whole = 0;
        int digits = 0;
        int before = -1;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == mark && before < 0) {
                before = digits;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS) {
            return Double.NaN;
        }
        return (double) whole / POWERS[before < 0 ? 0 : digits - before];
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
    }

    /** Whether the text is one of the ways to write "no value". */
    public static boolean isMissing(String text) {
        return text.length() <= "missing".length() && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the text is a way to write infinity, of either sign. */
    public static boolean isEndless(String text) {
        return text.matches("(?i)[-+−]?(inf|infinity|infinite|∞)");
    }
}
