package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.api.StandardDistribution;
import dev.perdure.fit.Answers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The spread of the random effects. */
final class RandomEffectPlots {
    private static final int MOST_NAMED = 24;
    private static final int MOST_SHOWN = 400;

    private RandomEffectPlots() {}

    static List<Chart> of(List<Answers.GroupEffect> all) {
        List<String> parameters =
                all.stream().map(Answers.GroupEffect::parameter).distinct().toList();
        return parameters.stream()
                .map(name -> chart(
                        "effects-" + (parameters.indexOf(name) + 1),
                        name,
                        all.stream()
                                .filter(each -> each.parameter().equals(name))
                                .sorted(Comparator.comparingDouble(Answers.GroupEffect::effect))
                                .toList()))
                .toList();
    }

    private static Chart chart(String id, String parameter, List<Answers.GroupEffect> sorted) {
        int stride = 1 + (sorted.size() - 1) / MOST_SHOWN;
        List<Answers.GroupEffect> shown = IntStream.range(0, sorted.size())
                .filter(i -> i % stride == 0)
                .mapToObj(sorted::get)
                .toList();
        boolean named = shown.size() <= MOST_NAMED;
        double[] rows = named
                ? Series.rows(shown.size())
                : IntStream.range(0, shown.size())
                        .mapToDouble(i -> (i + 0.5) / shown.size())
                        .toArray();
        return new Chart(
                id,
                "Each group's own " + parameter,
                "The groups in order, each with twice its own doubt to either side; 0 is the typical group."
                        + (named
                                ? " One far from the rest speaks against a normal spread."
                                : " On this paper a normal spread is a straight line."),
                Axis.linear("Effect on " + parameter + ", on its link scale").holding(0),
                named
                        ? Axis.names(
                                shown.stream().map(Answers.GroupEffect::group).toList())
                        : Axis.paper("Share of the groups", StandardDistribution.NORMAL),
                List.of(
                        Series.between(
                                Series.Mark.RANGES,
                                "",
                                0,
                                Series.each(shown, each -> each.effect() - 2 * each.sd()),
                                rows,
                                Series.each(shown, each -> each.effect() + 2 * each.sd())),
                        Series.of(
                                Series.Mark.POINTS,
                                "",
                                Series.INK,
                                Series.each(shown, Answers.GroupEffect::effect),
                                rows)));
    }
}
