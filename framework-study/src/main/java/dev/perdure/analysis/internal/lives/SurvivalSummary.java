package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.StepFunctions;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;

/** The Kaplan-Meier or Turnbull estimate in an engineer's words. */
final class SurvivalSummary {

    private SurvivalSummary() {}

    static Page page(Description found, Dataset data, Bounds bounds, String by) {
        String unit = data.timeUnit();
        boolean turnbull =
                found.groups().stream().anyMatch(group -> group.method().equals("turnbull"));
        Page page = new Page(RunKeys.sentenceTitle(
                        data.study(), "reliability without a model (" + (turnbull ? "Turnbull" : "Kaplan-Meier") + ")"))
                .answer(answer(found, by, unit));
        data.addTo(page);
        page.text("Bounds: " + Phrases.level(bounds) + " at each time, from "
                + (turnbull
                        ? "the observed information. Units at risk and failures are expected numbers."
                        : "Greenwood's variance."));
        boolean several = found.groups().size() > 1;
        if (several) {
            page.table(
                    List.of(by, "units", "failures", Phrases.titled("median life", unit)),
                    found.groups().stream()
                            .map(group -> List.of(
                                    group.name(),
                                    Digits.whole(group.units()),
                                    Digits.whole(group.failures()),
                                    Double.isNaN(group.median())
                                            ? "over " + Digits.of(group.lastTime())
                                            : Digits.of(group.median())))
                            .toList());
        }
        if (several && found.groups().stream().anyMatch(group -> group.failures() == 0)) {
            page.text("For the reliability that a group without failures shows, use 'perdure demonstrate'.");
        }
        for (Description.Cohort group : found.groups()) {
            StepFunctions.addTable(
                    page,
                    List.of(
                            Phrases.titled(several ? group.name() + ": time" : "Time", unit),
                            "at risk",
                            "failures",
                            "reliability",
                            "lower",
                            "upper"),
                    group.steps(),
                    found.groups().size(),
                    SurvivalSummary::row);
        }
        return page;
    }

    private static String answer(Description found, String by, String unit) {
        if (found.groups().size() > 1) {
            return found.logRank()
                    .map(test -> (test.pValue() < Phrases.SIGNIFICANCE
                                    ? "Life differs by "
                                    : "The data shows no clear difference in life by ")
                            + by + " (log-rank test: " + Phrases.probability(test.pValue()) + ").")
                    .orElse("There are " + found.groups().size() + " groups by " + by + ".");
        }
        Description.Cohort all = found.groups().get(0);
        if (all.steps().isEmpty()) {
            return "No unit failed. For the reliability that this shows, use 'perdure demonstrate'.";
        }
        Description.Fall last = all.steps().get(all.steps().size() - 1);
        return Double.isNaN(all.median())
                ? "By the last failure, at " + Phrases.withUnit(last.time(), unit) + ", the reliability had fallen to "
                        + Digits.percent(last.reliability().estimate()) + "."
                : "Half of the units had failed by " + Phrases.withUnit(all.median(), unit) + ".";
    }

    private static List<String> row(Description.Fall step) {
        return List.of(
                (step.exact() ? "" : "by ") + Digits.of(step.time(), 7),
                count(step.atRisk()),
                count(step.failures()),
                Digits.percent(step.reliability().estimate()),
                Digits.percent(step.reliability().lower()),
                Digits.percent(step.reliability().upper()));
    }

    private static String count(double units) {
        return Digits.of(Math.rint(10 * units) / 10, 15);
    }
}
