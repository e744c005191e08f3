package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.StepFunctions;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.describe.Description;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The mean cumulative function (MCF) of a log of repairs: in words, as JSON keys and as plots. */
final class MeanCumulativeReport {

    private static final int MOST_STEPS = 500;

    private MeanCumulativeReport() {}

    static List<Map<String, Object>> json(List<Fleet> fleets) {
        return fleets.stream()
                .map(fleet -> Tree.map(
                        "name",
                        fleet.name(),
                        "units",
                        fleet.units(),
                        "repairs",
                        fleet.repairs(),
                        "lastTime",
                        fleet.lastTime(),
                        "trend",
                        fleet.trend(),
                        "steps",
                        fleet.steps()))
                .toList();
    }

    private static String trend(Fleet fleet) {
        return fleet.trend()
                .map(test -> test.pValue() >= Phrases.SIGNIFICANCE ? "no clear trend" : direction(test.statistic()))
                .orElse("too few repairs to tell");
    }

    private static String direction(double laplaceStatistic) {
        return laplaceStatistic > 0 ? "getting worse" : "getting better";
    }

    private static String answer(Description found, String by, String unit) {
        List<Fleet> fleets = found.fleets();
        Fleet fleet = fleets.get(0);
        if (fleets.size() > 1) {
            return found.logRank()
                    .map(test -> (test.pValue() < Phrases.SIGNIFICANCE
                                    ? "Repairs differ by "
                                    : "The data shows no clear difference in repairs by ")
                            + by + " (" + Phrases.probability(test.pValue()) + ").")
                    .orElse("There are " + fleets.size() + " groups by " + by + ".");
        }
        if (fleet.steps().isEmpty()) {
            return "There was no repair. For the time between failures that this shows, use 'perdure demonstrate'.";
        }
        Fleet.Rise last = fleet.steps().get(fleet.steps().size() - 1);
        String subject = fleet.units() == 1 ? "It is " : "They are ";
        return "By an age of " + Phrases.withUnit(last.time(), unit) + " a system has had "
                + Digits.of(last.meanCumulative().value().estimate(), 3) + " repairs on average. "
                + fleet.trend()
                        .map(test -> (test.pValue() >= Phrases.SIGNIFICANCE
                                        ? "The data shows no clear trend"
                                        : subject + trend(fleet))
                                + " (Laplace's test: " + Phrases.probability(test.pValue()) + ").")
                        .orElse("They are too few to show a trend.");
    }

    static Page page(Description found, Dataset data, Bounds bounds, String by) {
        List<Fleet> fleets = found.fleets();
        String unit = data.timeUnit();
        boolean several = fleets.size() > 1;
        Page page = new Page(RunKeys.sentenceTitle(data.study(), "repairs without a model"))
                .answer(answer(found, by, unit));
        data.addTo(page);
        page.text("Bounds: " + Phrases.level(bounds) + " at each age, from Lawless and Nadeau's variance.");
        if (several) {
            page.table(
                    List.of(by, "systems", "repairs", "trend", "Laplace's test"),
                    fleets.stream()
                            .map(fleet -> List.of(
                                    fleet.name(),
                                    Digits.whole(fleet.units()),
                                    Digits.whole(fleet.repairs()),
                                    trend(fleet),
                                    fleet.trend()
                                            .map(test -> Phrases.probability(test.pValue()))
                                            .orElse("-")))
                            .toList());
        }
        for (Fleet fleet : fleets) {
            StepFunctions.addTable(
                    page,
                    List.of(
                            Phrases.titled(several ? fleet.name() + ": age" : "Age", unit),
                            "watched",
                            "repairs",
                            "mean so far",
                            "lower",
                            "upper"),
                    fleet.steps(),
                    fleets.size(),
                    MeanCumulativeReport::row);
        }
        return page;
    }

    private static List<String> row(Fleet.Rise step) {
        Estimate mean = step.meanCumulative().value();
        return List.of(
                Digits.of(step.time(), 7),
                Digits.whole(step.atRisk()),
                Digits.whole(step.repairs()),
                Digits.of(mean.estimate()),
                Digits.of(mean.lower()),
                Digits.of(mean.upper()));
    }

    static List<Chart> plots(List<Fleet> fleets, Bounds bounds, String by, String unit) {
        List<Series> stairs = new ArrayList<>();
        for (int g = 0; g < Math.min(fleets.size(), StepFunctions.MOST_GROUPS); g++) {
            Fleet fleet = fleets.get(g);
            List<Fleet.Rise> steps = StepFunctions.thinned(fleet.steps(), MOST_STEPS);
            stairs.addAll(StepFunctions.stairs(
                    fleets.size() == 1 ? "" : by + " = " + fleet.name(),
                    g,
                    fleets.size() <= StepFunctions.MOST_BANDS ? Optional.of(bounds) : Optional.empty(),
                    Stream.concat(
                                    Stream.of(new Estimate(0, 0, 0)),
                                    steps.stream()
                                            .map(step -> step.meanCumulative().value()))
                            .toList(),
                    DoubleStream.concat(steps.stream().mapToDouble(Fleet.Rise::time), DoubleStream.of(fleet.lastTime()))
                            .toArray()));
        }
        return Stream.concat(
                        Stream.of(new Chart(
                                "mean-repairs",
                                "Mean number of repairs",
                                "Steps that get steeper mean that systems are getting worse."
                                        + (fleets.size() > StepFunctions.MOST_GROUPS
                                                ? " Only the first " + StepFunctions.MOST_GROUPS + " groups are shown."
                                                : ""),
                                Axis.linear(Phrases.titled("Age", unit)).holding(0),
                                Axis.linear("Repairs of one system").holding(0),
                                stairs)),
                        RepairPlots.events(
                                fleets.stream()
                                        .flatMap(fleet -> fleet.systems().stream())
                                        .toList(),
                                unit)
                                .stream())
                .toList();
    }
}
