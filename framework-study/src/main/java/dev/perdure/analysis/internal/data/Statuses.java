package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the cells of a status column mean. */
final class Statuses {
    /** What a cell says of a unit. */
    enum Status {
        FAILED,
        CENSORED,
        RIGHT,
        LEFT,
        INTERVAL
    }

    private static final Map<String, Status> WORDS = words();
    private static final Set<String> YES = Set.of("true", "yes", "y", "wahr", "vrai", "ja");
    private static final Set<String> NO = Set.of("false", "no", "n", "falsch", "faux", "nein");
    private static final Set<String> ONE_MEANS_FAILED =
            Set.of("status", "event", "events", "failed", "failure", "fail");

    private final Cells cells;
    private final int column;
    private final String header;
    private final List<String> censored;
    private final List<String> failed;
    private final Map<String, Status> known = new HashMap<>();
    /** With the codes of one outcome given, the single other code means the other outcome. */
    private @Nullable String otherCode;

    Statuses(Cells cells, int column, Study study) {
        this.cells = cells;
        this.column = column;
        this.header = Names.stem(cells.table().label(column));
        this.censored = study.get(DataKeys.CENSORED).texts().stream()
                .map(Statuses::code)
                .toList();
        this.failed =
                study.get(DataKeys.FAILED).texts().stream().map(Statuses::code).toList();
    }

    private static Map<String, Status> words() {
        Map<String, Status> words = new HashMap<>();
        Map.of(
                        Status.FAILED,
                        "failed failure fail fails f exact event dead ausfall ausgefallen 고장 故障 失效",
                        Status.CENSORED,
                        "censored censor cens suspended suspension susp survived survivor surviving running working alive s c zensiert 중단 打切り 删失",
                        Status.RIGHT,
                        "right rightcensored",
                        Status.LEFT,
                        "left leftcensored",
                        Status.INTERVAL,
                        "interval intervalcensored")
                .forEach((status, list) -> List.of(list.split(" ")).forEach(word -> words.put(word, status)));
        return words;
    }

    static Set<String> allWords() {
        return WORDS.keySet();
    }

    /** Whether cells are status words, with a failure among them, so that their column needs no known header. */
    static boolean areWords(List<String> sample) {
        return sample.stream().allMatch(cell -> WORDS.containsKey(code(cell)))
                && sample.stream().anyMatch(cell -> WORDS.get(code(cell)) == Status.FAILED)
                && (sample.size() > 1 || sample.get(0).length() > 1);
    }

    private static String code(String cell) {
        double number = Numbers.parse(cell.replace(',', '.'), '.');
        return Double.isNaN(number) ? (Names.key(cell).isEmpty() ? cell : Names.key(cell)) : Digits.exact(number);
    }

    boolean isBlank(Line line) {
        return line.isBlank(column);
    }

    Status of(Line line) {
        String text = line.text(column);
        Status status = known.get(text);
        if (status == null) {
            status = decide(line, code(text));
            known.put(text, status);
        }
        return status;
    }

    private Status decide(Line line, String code) {
        if (censored.contains(code) || failed.contains(code)) {
            return censored.contains(code) ? Status.CENSORED : Status.FAILED;
        }
        Status word = WORDS.get(code);
        if (word != null) {
            return word;
        }
        if (Numbers.isMissing(line.text(column))) {
            throw cells.bad(
                    line,
                    column,
                    (line.isBlank(column) ? "a status is needed" : "is no status") + ".",
                    "Write failed or censored, or give its meaning with ",
                    DataKeys.CENSORED.setting(),
                    ".");
        }
        List<String> sample = cells.table().sample(column).stream()
                .map(Statuses::code)
                .distinct()
                .toList();
        if (censored.isEmpty() != failed.isEmpty()) {
            Status other = censored.isEmpty() ? Status.CENSORED : Status.FAILED;
            boolean hasWord = sample.stream()
                    .anyMatch(each -> WORDS.get(each) == other && !censored.contains(each) && !failed.contains(each));
            if (!hasWord && (otherCode == null || otherCode.equals(code))) {
                otherCode = code;
                return other;
            }
        }
        return censored.isEmpty() && failed.isEmpty()
                ? unaided(line, code, sample)
                : unknown(
                        line,
                        code,
                        "List every code with ",
                        DataKeys.CENSORED.setting(),
                        " and ",
                        DataKeys.FAILED.setting(),
                        ".");
    }

    private Status unaided(Line line, String code, List<String> sample) {
        boolean yes = YES.contains(code);
        boolean no = NO.contains(code);
        if (ONE_MEANS_FAILED.contains(header)
                && (yes || no || code.equals("1") || code.equals("0"))
                && (!sample.contains("2") || sample.contains("0"))) {
            return yes || code.equals("1") ? Status.FAILED : Status.CENSORED;
        }
        if (header.equals("censored") && (yes || no)) {
            return yes ? Status.CENSORED : Status.FAILED;
        }
        boolean readable = sample.stream().anyMatch(each -> WORDS.containsKey(each) && each.length() > 1)
                || (sample.size() > 2
                        && sample.stream()
                                        .filter(each -> WORDS.containsKey(each)
                                                || (ONE_MEANS_FAILED.contains(header) && each.matches("[01]")))
                                        .count()
                                > 1);
        if (readable) {
            return unknown(
                    line,
                    code,
                    "Write failed, censored, left or interval, or give its meaning with ",
                    DataKeys.CENSORED.setting(),
                    " or ",
                    DataKeys.FAILED.setting(),
                    ".");
        }
        throw Notice.of(
                        "ambiguous-status",
                        cells.table().place(line, column) + " holds the codes "
                                + Words.list(cells.table().sample(column))
                                + ", and programs differ on which means censored.")
                .mend("Say which with ", DataKeys.CENSORED.setting("CODE"), ".")
                .badInput();
    }

    private Status unknown(Line line, String code, Object... mend) {
        String nearest = Words.nearest(
                        code,
                        new TreeSet<>(WORDS.keySet())
                                .stream().filter(word -> word.length() > 3).toList())
                .map(word -> "Did you mean '" + word + "'? ")
                .orElse("");
        throw cells.bad(line, column, "is no known status.", nearest, List.of(mend));
    }
}
