package dev.perdure.analysis.internal.data;

import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds signs that an unused column holds the lives of other units. */
final class HiddenLives {
    private static final int FEWEST_ROWS = 5;
    /** A column that follows the times more closely is another measure of the same units. */
    private static final double UNRELATED = 0.9;
    /** Between the two means. */
    private static final double LIKE_SIZE = 3;

    private HiddenLives() {}

    static Optional<Notice> among(ColumnSample sample, Columns columns) {
        if (columns.isNamed(Role.TIME)
                || !sample.isNumeric()
                || sample.isSerial()
                || HeaderHints.isLoad(sample.label)
                || HeaderHints.isName(sample)
                || sample.filled().size() < Math.max(FEWEST_ROWS, sample.entries.size() / 2)
                || HeaderHints.says(HeaderHints.OF_WINDOWS, sample)
                || HeaderHints.says(HeaderHints.OF_COUNTS, sample)) {
            return Optional.empty();
        }
        double[] times =
                sample.entries.stream().mapToDouble(ColumnSample.Entry::time).toArray();
        double[] values = sample.entries.stream()
                .mapToDouble(entry -> ColumnSample.number(entry.cell()))
                .toArray();
        double ratio = Arrays.stream(values).filter(Double::isFinite).average().orElse(0)
                / Arrays.stream(times).average().orElseThrow();
        boolean crosses = IntStream.range(0, times.length).anyMatch(i -> values[i] < times[i])
                && IntStream.range(0, times.length).anyMatch(i -> values[i] > times[i]);
        return crosses
                        && Math.abs(Math.log(ratio)) < Math.log(LIKE_SIZE)
                        && ReadingsAsLives.correlation(times, values) < UNRELATED
                ? Optional.of(Notice.of(
                                "unused-lives", "'" + sample.label + "' holds numbers like the times, and is not used.")
                        .mend(
                                Columns.OF_GROUPS,
                                " If it holds something else, name the times with ",
                                Role.TIME.setting(),
                                "."))
                : Optional.empty();
    }
}
