package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.workbook.Book;
import dev.perdure.study.Warning;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Known lives in a sheet as an engineer might keep it. Every label is a nonsense word, so only the sheet's form can show what is data.
 * Each row that is no unit has at least one sign of that: a gap, a label among serial numbers, a formula, or a value that is a statistic.
 */
public final class DressedSheet {
    /** What became of a sheet. */
    public enum Outcome {
        RIGHT,
        /** The clean fit, with a warning that the clean table does not get. */
        RIGHT_AND_WARNED,
        WARNED,
        REFUSED,
        MISREAD
    }

    private static final String[] SCRIPTS = {
        "bdfgklmnprstvz aeiou", "бвгджклмнпрст аеиоу", "βγδκλμνπρτ αεηιοω", "가나다라마바사 고노도로모", "甲乙丙丁戊己 庚辛壬癸"
    };
    private static final List<String> MARKS = List.of("#+", ">#", "≥#", "# (S)", "# +");

    private final SplittableRandom random;
    private final String[] script;
    private final boolean isWorkbook;
    private final boolean hasCommas;
    private final List<double[]> lives = new ArrayList<>();
    private final List<String> kinds = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> merged = new ArrayList<>();
    /** What a notice may name: the rows that are no units, and the headers. */
    private final List<String> places = new ArrayList<>();

    private final String mark;
    private final String unit;
    private final String prefix;
    private int firstRow;

    public DressedSheet(long seed) {
        random = new SplittableRandom(seed);
        script = SCRIPTS[random.nextInt(SCRIPTS.length)].split(" ");
        isWorkbook = chance(0.4);
        hasCommas = !isWorkbook && chance(0.25);
        mark = MARKS.get(random.nextInt(MARKS.size()));
        unit = chance(0.15) ? " h" : "";
        prefix = chance(0.5) ? "SN-" : word();
        drawLives();
        chooseColumns();
        for (int titles = chance(0.4) ? 1 + random.nextInt(3) : 0; titles > 0; titles--) {
            rows.add(
                    chance(0.6)
                            ? List.of(word() + " " + word())
                            : List.of(word(), Integer.toString(random.nextInt(200))));
        }
        gap(!rows.isEmpty() && chance(0.7));
        addHeader();
        addUnits();
        addFooter();
        if (isWorkbook
                && merged.isEmpty()
                && rows.stream().noneMatch(row -> String.join("", row).contains("="))
                && chance(0.2)) {
            mergeAcross();
        }
    }

    private boolean chance(double p) {
        return random.nextDouble() < p;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        for (int i = 0, length = 5 + random.nextInt(4); i < length; i++) {
            word.append(script[i % 2].charAt(random.nextInt(script[i % 2].length())));
        }
        return word.toString();
    }

    private void drawLives() {
        int count = chance(0.03) ? 250 + random.nextInt(300) : 5 + random.nextInt(30);
        double scale = Math.pow(10, 2.3 + 2.5 * random.nextDouble());
        double shape = 1 + 2 * random.nextDouble();
        double grid = chance(0.3) ? 10 : 1;
        double end = chance(0.6) ? Math.ceil(1.2 * scale) : Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double life = Math.ceil(grid * scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape)) / grid;
            lives.add(life > end && i > 2 ? new double[] {end, 0} : new double[] {life, 1});
        }
        if (chance(0.5)) {
            lives.sort(Comparator.comparingDouble(life -> life[0]));
        }
    }

    private void chooseColumns() {
        kinds.add("time");
        if (chance(0.55)) {
            kinds.add("status");
        }
        Stream.of("level", "setting", "remark", "date")
                .filter(kind -> chance(0.2))
                .forEach(kinds::add);
        Collections.shuffle(kinds, new Random(random.nextLong()));
        if (chance(0.8)) {
            kinds.add(0, List.of("number", "number", "code", "long", "name").get(random.nextInt(5)));
        }
    }

    private boolean hasSerials() {
        return List.of("number", "code", "long").contains(kinds.get(0));
    }

    private void gap(boolean wanted) {
        if (wanted) {
            rows.add(List.of());
        }
    }

    private void addHeader() {
        rows.add(kinds.stream()
                .map(kind -> kind.equals("time") && chance(0.5) ? word() + " (h)" : word())
                .toList());
        rows.get(rows.size() - 1).forEach(places::add);
        firstRow = rows.size() + 1;
    }

    private String number(double value, int decimals) {
        String text = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        return hasCommas ? text.replace('.', ',') : text;
    }

    private String time(double[] life) {
        String form = (life[1] == 0 && !kinds.contains("status") ? mark : "#").replace("#", "#" + unit);
        boolean byFormat = isWorkbook && mark.length() != 3 && !form.equals("#");
        return byFormat
                ? number(life[0], 1) + "@\"" + form.replace("#", "\"General\"") + "\""
                : form.replace("#", number(life[0], 1));
    }

    private void addUnits() {
        String[] levels = {word(), word()};
        boolean takesTwoRows = isWorkbook && chance(0.2);
        int split = chance(0.25) && lives.size() > 9 && !takesTwoRows ? 4 + random.nextInt(lives.size() - 8) : -1;
        for (int i = 0; i < lives.size(); i++) {
            if (i == split) {
                amongTheRows(i);
            }
            List<String> row = new ArrayList<>();
            for (String kind : kinds) {
                row.add(cell(kind, i, levels));
            }
            rows.add(row);
            if (takesTwoRows) {
                rows.add(kinds.stream()
                        .map(kind -> kind.equals("remark") ? word() : "")
                        .toList());
                IntStream.range(0, kinds.size())
                        .filter(c -> !kinds.get(c).equals("remark"))
                        .forEach(c -> merged.add(letter(c) + (rows.size() - 1) + ":" + letter(c) + rows.size()));
            }
        }
    }

    private static String letter(int column) {
        return Character.toString('A' + column);
    }

    private String cell(String kind, int i, String[] levels) {
        return switch (kind) {
            case "time" -> time(lives.get(i));
            case "status" -> lives.get(i)[1] == 1 ? "F" : "S";
            case "number" -> Integer.toString(i + 1);
            case "long" -> Integer.toString(204_100 + 3 * i + random.nextInt(3));
            case "code" -> prefix + (i + 1);
            case "name" -> word();
            case "level" -> levels[2 * i / lives.size()];
            case "setting" -> "125";
            case "date" -> LocalDate.of(2024, 1, 1).plusDays(i).toString();
            default -> chance(0.3) ? word() + " " + word() : "";
        };
    }

    private void amongTheRows(int above) {
        switch (random.nextInt(4)) {
            case 0 -> gap(true);
            case 1 -> rows.add(rows.get(firstRow - 2));
            case 2 -> stray(word() + " " + word() + " " + word(), "");
            default -> {
                if (hasSerials() || isTelling(statistic(1, above))) {
                    stray(word(), number(statistic(1, above), 2));
                }
                gap(chance(0.5));
            }
        }
    }

    /** A mean with no more decimals than the lives could be a life, so its value alone is no sign. */
    private boolean isTelling(double statistic) {
        return number(statistic, 2).matches(".*[.,]\\d\\d");
    }

    /** The sum, the mean, the standard deviation, the least or the greatest. */
    private double statistic(int which, int above) {
        DoubleSummaryStatistics all =
                lives.stream().limit(above).mapToDouble(life -> life[0]).summaryStatistics();
        double squares = lives.stream()
                .limit(above)
                .mapToDouble(life -> Math.pow(life[0] - all.getAverage(), 2))
                .sum();
        return new double[] {
                    all.getSum(), all.getAverage(), Math.sqrt(squares / (above - 1)), all.getMin(), all.getMax()
                }
                [which];
    }

    /** The label goes into the first column that is not that of the times, if there is one. */
    private void stray(String label, String value) {
        List<String> row = new ArrayList<>(Collections.nCopies(kinds.size(), ""));
        int time = kinds.indexOf("time");
        row.set(time == 0 && !value.isEmpty() ? Math.min(1, kinds.size() - 1) : 0, label);
        if (!value.isEmpty()) {
            row.set(time, value);
        }
        rows.add(row);
        places.add("line " + rows.size());
    }

    private void addFooter() {
        boolean afterGap = chance(0.5);
        gap(afterGap);
        boolean isSigned = afterGap || hasSerials();
        addStatistics(afterGap, isSigned);
        addSettingsAndNote(isSigned);
    }

    private void addStatistics(boolean afterGap, boolean isSigned) {
        String cells = letter(kinds.indexOf("time")) + firstRow + ":" + letter(kinds.indexOf("time"))
                + (rows.size() - (afterGap ? 1 : 0));
        boolean byFormula = isWorkbook && chance(0.5);
        boolean labelled = chance(0.8);
        for (int which = 0; which < 5; which++) {

            if (chance(0.3) && (byFormula || showsAlone(which) || afterGap || (hasSerials() && labelled))) {
                String formula = byFormula
                        ? "=" + List.of("SUM", "AVERAGE", "STDEV", "MIN", "MAX").get(which) + "(" + cells + ")="
                        : "";
                stray(
                        labelled ? word() : "",
                        formula + number(statistic(which, lives.size()), isSigned && chance(0.3) ? 0 : 2));
            }
        }
    }

    /** The least and the greatest may be ties. */
    private boolean showsAlone(int which) {
        return which == 0 || (which < 3 && isTelling(statistic(which, lives.size())));
    }

    private void addSettingsAndNote(boolean isSigned) {
        for (int settings = isSigned && chance(0.4) ? 1 + random.nextInt(2) : 0; settings > 0; settings--) {
            stray(chance(0.5) ? word() : word() + " " + word(), Integer.toString(5 * (1 + random.nextInt(900))));
        }
        if (chance(0.25)) {
            gap(chance(0.5));
            stray(word() + ": " + word() + " " + (1 + random.nextInt(9)) + " " + word(), "");
        }
    }

    private void mergeAcross() {
        for (int r = 0; r < rows.size(); r++) {
            List<String> wide = new ArrayList<>();
            for (String cell : rows.get(r)) {
                merged.add(letter(wide.size()) + (r + 1) + ":" + letter(wide.size() + 1) + (r + 1));
                wide.addAll(List.of(cell, ""));
            }
            rows.set(r, wide);
        }
    }

    private Path writeTo(Path folder) {
        if (isWorkbook) {
            Book book = chance(0.2)
                    ? new Book().sheet("Cover", "%s|%s//%s|2025-01-05//%s|3".formatted(word(), word(), word(), word()))
                    : new Book();
            return book.sheet("Data", rows, merged).writeTo(folder);
        }
        String between = hasCommas ? ";" : ",";
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        boolean padded = chance(0.5);
        return Run.write(
                folder,
                "d.csv",
                rows.stream()
                        .map(row -> String.join(between, row)
                                + between.repeat(padded ? width - Math.max(1, row.size()) : 0))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** The exponential's mean is the total time over the failures, so a row too many or too few shows, and no other code is needed. */
    public Outcome read(Path folder) {
        Run run = Run.on("fit", writeTo(folder), "model=exponential threads=1");
        String said = run.isRefused()
                ? run.messages()
                : run.result().warnings().stream()
                        .filter(warning -> !List.of("few-failures", "share-outside-bounds", "outlier")
                                .contains(warning.code()))
                        .map(warning -> warning.notice().toString())
                        .collect(Collectors.joining("\n"));
        rows.add(List.of("-> " + said));
        boolean namesAPlace = places.stream()
                .anyMatch(place -> Pattern.compile(Pattern.quote(place) + "(?!\\d)")
                        .matcher(said)
                        .find());
        if (run.isRefused()) {
            return namesAPlace ? Outcome.REFUSED : Outcome.MISREAD;
        }
        double mean = lives.stream().mapToDouble(life -> life[0]).sum()
                / lives.stream().mapToDouble(life -> life[1]).sum();
        if (run.number("data/units") == lives.size() && Math.abs(run.number("meanLife/estimate") / mean - 1) < 1e-7) {
            return said.isEmpty() ? Outcome.RIGHT : Outcome.RIGHT_AND_WARNED;
        }
        return namesAWrongRow(run, said) ? Outcome.WARNED : Outcome.MISREAD;
    }

    /** A wrong fit must be mended by the warning's own advice, one way or the other. */
    private boolean namesAWrongRow(Run run, String said) {
        int named = 0;
        for (Warning warning : run.result().warnings()) {
            named += (int) warning.notice().settings().stream()
                    .filter(setting -> setting.key().equals("data.exclude"))
                    .flatMap(setting -> Stream.of(setting.value().split(",")))
                    .mapToInt(range -> Integer.parseInt(range.replaceAll(".*-", ""))
                            - Integer.parseInt(range.replaceAll("-.*", ""))
                            + 1)
                    .sum();
        }
        return said.contains("line ") && named >= Math.max(1, Math.abs(run.number("data/units") - lives.size()));
    }

    @Override
    public String toString() {
        return (isWorkbook ? "A workbook, " : "Text, ") + kinds
                + (merged.isEmpty() ? "" : ", merged like " + merged.get(0)) + ", " + lives.size() + " units:\n"
                + IntStream.range(0, rows.size())
                        .filter(r -> r < firstRow + 2 || r > rows.size() - 12 || places.contains("line " + (r + 1)))
                        .mapToObj(r -> (r + 1) + " " + String.join("|", rows.get(r)))
                        .collect(Collectors.joining("\n"));
    }
}
