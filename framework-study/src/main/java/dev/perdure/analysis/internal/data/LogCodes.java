package dev.perdure.analysis.internal.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The status words of a log, as opposed to those of a table of lives. Each is taken without case or spaces. */
public final class LogCodes {
    private static final Set<String> REPAIRS =
            Set.of("repair", "repaired", "replacement", "replaced", "breakdown", "recurrence");
    private static final Set<String> ENDS =
            Set.of("end", "ended", "endofobservation", "endoftest", "current", "inservice", "pause", "paused");
    private static final Set<String> STARTS =
            Set.of("start", "started", "begin", "startofobservation", "resume", "resumed");
    private static final Set<String> RETIRED = Set.of("retired", "retirement", "scrapped", "sold");

    private LogCodes() {}

    public static boolean isEvent(String word) {
        return REPAIRS.contains(word);
    }

    public static Set<String> allWords() {
        return Stream.of(REPAIRS, STARTS, ENDS, RETIRED).flatMap(Set::stream).collect(Collectors.toSet());
    }

    public static boolean isStart(String word) {
        return STARTS.contains(word);
    }

    public static boolean isEnd(String word) {
        return ENDS.contains(word) || isRetirement(word);
    }

    public static boolean isRetirement(String word) {
        return RETIRED.contains(word);
    }

    static boolean areAmong(List<String> words) {
        return words.stream().anyMatch(LogCodes::isEvent) && words.stream().anyMatch(LogCodes::isEnd);
    }
}
