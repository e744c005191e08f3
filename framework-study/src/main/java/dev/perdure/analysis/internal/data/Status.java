package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What a status cell says of a unit, and the words that say it. */
public enum Status {
    /** The times show whether its time is exact. */
    FAILED(
            "failed failure fail fails f event dead ausfall ausgefallen 고장 故障 失效 uncensored notcensored noncensored broken fractured"),
    EXACT("exact exactfailure exactfailures exacttime exactlyobserved"),
    CENSORED(
            "censored censor cens suspended suspension susp survived survivor surviving running working alive s c zensiert 중단 打切り 删失"
                    + " notfailed unfailed nofailure didnotfail stillrunning stillworking runout unbroken"),
    RIGHT("right"),
    LEFT("left"),
    INTERVAL("interval");

    private static final Map<String, Status> WORDS = words();

    /** One slip turns a shorter word into too many others. */
    private static final int SHORTEST_MISSPELT = 5;

    private final String words;

    Status(String words) {
        this.words = words;
    }

    private static Map<String, Status> words() {
        Map<String, Status> words = new TreeMap<>();
        for (Status status : values()) {
            List.of(status.words.split(" ")).forEach(word -> words.put(word, status));
        }
        return words;
    }

    public boolean survives() {
        return this == CENSORED || this == RIGHT;
    }

    public static Set<String> allWords() {
        return WORDS.keySet();
    }

    /** A cell without its case, spaces and signs; a number in one spelling. */
    static String code(String cell) {
        double number = Numbers.parse(cell.replace(',', '.'), '.');
        if (!Double.isNaN(number)) {
            return Digits.exact(number);
        }
        return Names.key(cell).isEmpty() ? cell : Names.key(cell);
    }

    /** A side may come with a word for censoring, and then also as its letter: "Right Censored", "L-cens". */
    public static Optional<Status> of(String code) {
        if (WORDS.containsKey(code) || !(code.contains("cens") || code.contains("fail") || code.contains("susp"))) {
            return Optional.ofNullable(WORDS.get(code));
        }
        return Optional.ofNullable(
                switch (code.replaceAll("cens(or(ed|ing)?)?|observation|data", "")) {
                    case "left", "l", "leftfailure", "leftfailed" -> LEFT;
                    case "right", "r", "rightsuspension", "rightsuspended" -> RIGHT;
                    case "interval", "int", "i", "intervalfailure", "intervalfailed" -> INTERVAL;
                    default -> null;
                });
    }

    /** The word that a code is a slip of the hand from. A word with something put before it may mean the opposite. */
    static Optional<String> misspelt(String code) {
        return Words.nearest(
                code,
                WORDS.keySet().stream()
                        .filter(word -> word.length() >= SHORTEST_MISSPELT
                                && code.startsWith(word.substring(0, 1))
                                && Math.abs(word.length() - code.length()) < 2
                                && !code.startsWith(word))
                        .toList());
    }

    /** Whether cells are status words, with a failure among them, so that their column needs no known header. */
    public static boolean areWords(List<String> sample) {
        List<Optional<Status>> read =
                sample.stream().map(cell -> of(code(cell))).toList();
        return read.stream().allMatch(Optional::isPresent)
                && (read.contains(Optional.of(FAILED))
                        || read.contains(Optional.of(EXACT))
                        || sample.stream().anyMatch(cell -> code(cell).matches("(l|i).*cens.*")))
                && (sample.size() > 1 || sample.get(0).length() > 1);
    }
}
