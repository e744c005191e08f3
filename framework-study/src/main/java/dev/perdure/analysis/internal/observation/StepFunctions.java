package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables and plots of an estimate that moves in steps, such as Kaplan and Meier's. */
public final class StepFunctions {
    /** As many as there are colours. */
    public static final int MOST_GROUPS = 8;

    /** More bands would hide one another. */
    public static final int MOST_BANDS = 3;

    // What fits on a terminal's screen, and on a few pages of a report.
    private static final int BRIEF_STEPS = 12;
    private static final int BRIEF_GROUPS = 4;
    private static final int REPORTED_STEPS = 500;

    private StepFunctions() {}

    /** Adds the steps of one of so many groups. */
    public static <T> void addTable(
            Page page, List<String> header, List<T> steps, int groups, Function<T, List<String>> row) {
        int brief = groups > 1 ? BRIEF_STEPS / 2 : BRIEF_STEPS;
        page.table(
                header,
                rows(steps, REPORTED_STEPS, "the JSON", row),
                groups > BRIEF_GROUPS ? List.of() : rows(steps, brief, "the report", row));
    }

    /** At most so many steps, evenly spread, with the first and the last. */
    private static <T> List<List<String>> rows(List<T> steps, int most, String whole, Function<T, List<String>> row) {
        int shown = Math.min(most, steps.size());
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            rows.add(row.apply(steps.get((int) ((steps.size() - 1L) * i / Math.max(1, shown - 1)))));
        }
        if (shown < steps.size()) {
            rows.add(List.of("(" + Digits.whole(steps.size() - shown) + " more: see " + whole + ")"));
        }
        return rows;
    }

    /** About so many steps at most, counted back from the last. */
    public static <T> List<T> thinned(List<T> steps, int most) {
        int size = steps.size();
        return IntStream.range(0, size)
                .filter(i -> (size - 1 - i) % (1 + size / most) == 0)
                .mapToObj(steps::get)
                .toList();
    }

    /** Each level from time 0 or the last end up to its own, with a band if there are bounds. A group that is alone has no label. */
    public static List<Series> stairs(
            String label, int colour, Optional<Bounds> bounds, List<Estimate> levels, double[] ends) {
        List<Estimate> heights =
                levels.stream().flatMap(level -> Stream.of(level, level)).toList();
        double[] corners = IntStream.range(0, heights.size())
                .mapToDouble(i -> i == 0 ? 0 : ends[(i - 1) / 2])
                .toArray();
        return Stream.concat(
                        bounds.stream()
                                .map(band -> Series.between(
                                        Series.Mark.BAND,
                                        label.isEmpty() ? Digits.percent(band.confidence()) + " bounds" : label,
                                        colour,
                                        corners,
                                        Series.side(heights, Estimate::lower),
                                        Series.side(heights, Estimate::upper))),
                        Stream.of(Series.of(
                                Series.Mark.LINE,
                                label.isEmpty() ? "estimate" : label,
                                colour,
                                corners,
                                Series.each(heights, Estimate::estimate))))
                .toList();
    }
}
