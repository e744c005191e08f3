package dev.perdure.analysis.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way in which the rows that were read differ from those of the file.
 *
 * @param action where, exclude, keep or corrections, after its key; or stray, merged or skipped, for what the reader left out
 * @param rows how many rows it took out or changed
 * @param lines the first of their lines
 * @param text the summary's sentence
 */
public record Edit(String action, long rows, List<Integer> lines, String text) {
    private static final int MOST_LINES = 1000;

    public static Edit of(String action, IntStream lines, String text) {
        int[] all = lines.toArray();
        return new Edit(
                action, all.length, Arrays.stream(all).limit(MOST_LINES).boxed().toList(), text);
    }
}
