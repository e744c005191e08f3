package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.StepFunctions;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.describe.Description;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The mean cumulative function (MCF) of a log of repairs: in words and as JSON keys. */
final class MeanCumulativeReport {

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
        if (fleet.repairs() == 0) {
            return "There was no repair. For the time between failures that this shows, use 'perdure demonstrate'.";
        }
        Fleet.Rise last = fleet.steps().get(fleet.steps().size() - 1);
        String subject = fleet.units() == 1 ? "It is " : "They are ";
        return "By an age of " + Phrases.withUnit(last.time(), unit) + " a system has had "
                + Digits.of(last.meanCumulative().value().estimate(), 3) + " repairs on average"
                + last.meanCumulativeCost()
                        .map(cost -> ", at a cost of " + Digits.of(cost.value().estimate()))
                        .orElse("")
                + ". "
                + fleet.trend()
                        .map(test -> (test.pValue() >= Phrases.SIGNIFICANCE
                                        ? "The data shows no clear trend"
                                        : subject + trend(fleet))
                                + " (Laplace's test: " + Phrases.probability(test.pValue()) + ").")
                        .orElse("They cannot show a trend.");
    }

    static Page page(Description found, Dataset data, Bounds bounds, String by) {
        List<Fleet> fleets = found.fleets();
        String unit = data.timeUnit();
        boolean several = fleets.size() > 1;
        Page page = new Page(RunKeys.sentenceTitle(data.study(), "repairs without a model"))
                .answer(answer(found, by, unit));
        data.addTo(page);
        page.text("Bounds: " + Phrases.level(bounds) + " at each age, from "
                + (fleets.stream().anyMatch(Fleet::isPooled)
                        ? "Poisson's variance, since pooled counts do not show how systems differ. Where they do, the bounds are too narrow."
                        : "Lawless and Nadeau's variance."));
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
                    Stream.concat(
                                    Stream.of(
                                            Phrases.titled(several ? fleet.name() + ": age" : "Age", unit),
                                            "watched",
                                            "repairs",
                                            "mean so far",
                                            "lower",
                                            "upper"),
                                    hasCosts(List.of(fleet))
                                            ? Stream.of("cost so far", "lower", "upper")
                                            : Stream.empty())
                            .toList(),
                    fleet.steps(),
                    fleets.size(),
                    MeanCumulativeReport::row);
        }
        return page;
    }

    static boolean hasCosts(List<Fleet> fleets) {
        return fleets.stream()
                .flatMap(fleet -> fleet.steps().stream().limit(1))
                .anyMatch(step -> step.meanCumulativeCost().isPresent());
    }

    private static List<String> row(Fleet.Rise step) {
        return Stream.concat(
                        Stream.of(Digits.of(step.time(), 7), Digits.whole(step.atRisk()), Digits.whole(step.repairs())),
                        Stream.concat(Stream.of(step.meanCumulative()), step.meanCumulativeCost().stream())
                                .map(Fleet.Mean::value)
                                .flatMap(mean -> Stream.of(mean.estimate(), mean.lower(), mean.upper()))
                                .map(Digits::of))
                .toList();
    }
}
