package dev.perdure.analysis.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number format with what it adds to a number: words or signs round it, and a scale (ECMA-376, part 1, 18.8.31). */
final class NumberStyle {

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general|e[-+])|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})\\s*(-?\\d+(?:\\.\\d+)?)]");
    /** Signs after a scaled number that give its scale back, as in 410k. */
    private static final Pattern MULTIPLIER =
            Pattern.compile("(?iu)^\\s*(k|m(?!i)|mio|mill|mn|th|tsd|[,.' ]?000|천|千|백만|百万).*");

    static final NumberStyle PLAIN = new NumberStyle(0, "");

    private final CellFormat format;
    private final List<Section> sections = new ArrayList<>();

    /** One of the parts between semicolons. */
    private static final class Section {
        private final StringBuilder before = new StringBuilder();
        private final StringBuilder after = new StringBuilder();
        private String relation = "";
        private double limit;
        private boolean hasDigits;
        private int thousands;

        void add(String token) {
            Matcher condition = CONDITION.matcher(token);
            if (condition.matches()) {
                relation = condition.group(1);
                limit = Double.parseDouble(condition.group(2));
            } else if (token.matches("[0#?@]|(?i:general|e[-+])")) {
                hasDigits = true;
                // Commas and text between digits neither scale nor follow the number.
                thousands = 0;
                after.setLength(0);
            } else if (token.equals(",") && hasDigits && after.isEmpty()) {
                thousands++;
            } else if (!token.matches("[_*\\[].+|[.%]")) {
                (hasDigits ? after : before).append(token.replaceAll("^\\\\|^\"|\"$", ""));
            }
        }

        boolean holdsFor(double number) {
            return (relation.contains("<") && number < limit)
                    || (relation.contains(">") && number > limit)
                    || (relation.contains("=") && number == limit);
        }
    }

    /** The code is empty for a built-in format. */
    NumberStyle(int id, String code) {
        this.format = CellFormat.of(id, code);
        sections.add(new Section());
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(new Section());
            } else if (format == CellFormat.NUMBER || token.group().matches("[+<>≥≤]|\\\\[+*<>]|\".*[+*<>≥≤(].*")) {
                sections.get(sections.size() - 1).add(token.group());
            } else {
                sections.get(sections.size() - 1).hasDigits |= token.group().matches("(?i)[dhms0#]|\\[[hms]+]");
            }
        }
    }

    CellFormat format() {
        return format;
    }

    /** The sections for negative numbers and for 0 only dress the sign, so without conditions the first stands for all. */
    private Section sectionFor(double number) {
        return sections.stream()
                .filter(section -> section.relation.isEmpty() || section.holdsFor(number))
                .findFirst()
                .orElseGet(Section::new);
    }

    Cell cell(double number, boolean from1904) {
        Section section = sections.size() == 1 ? sections.get(0) : sectionFor(number);
        if (section.before.isEmpty() && section.after.isEmpty() && section.thousands == 0) {
            return format.cell(number, from1904);
        }
        String after = section.after.toString();
        boolean saysScale = section.thousands > 0 && MULTIPLIER.matcher(after).matches();
        boolean scaled = section.thousands > 0 && !saysScale && Double.isFinite(number) && number != 0;
        Cell cell = format.cell(
                scaled
                        ? BigDecimal.valueOf(number)
                                .movePointLeft(3 * section.thousands)
                                .doubleValue()
                        : number,
                from1904);
        String shown = (section.before + cell.text() + (saysScale ? after.replaceAll("[^+*]", "") : after)).strip();
        return new Cell(
                scaled ? Cell.Kind.SCALED : cell.kind(), cell.text(), shown.equals(cell.text()) ? "" : shown, false);
    }
}
