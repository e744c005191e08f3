package dev.perdure.analysis.demonstrate;

import dev.perdure.analysis.internal.data.TimeUnits;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Setting;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.demonstrate.Goal;
import dev.perdure.demonstrate.Trial;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A demonstration as JSON, and in an engineer's words. */
final class DemonstrationSummary {
    /** A producer's risk of 20% is the most that is customary. */
    private static final double FAIR_CHANCE = 0.8;

    /** Keeps a duration that is round but for its last bits from being rounded up. */
    private static final double ROUNDING = 1e-12;

    private final Goal goal;
    private final Trial trial;
    private final Demonstration found;
    private final String unit;

    DemonstrationSummary(Goal goal, Trial trial, Demonstration found, String unit) {
        this.goal = goal;
        this.trial = trial;
        this.found = found;
        this.unit = unit;
    }

    private double mtbf(Demonstration.Sized plan) {
        return found.isConstantRate() ? plan.meanLife() : Double.NaN;
    }

    /** Failures in a billion hours; times without a unit are taken to be hours. */
    private double fit(Demonstration.Sized plan) {
        return 1e9 / mtbf(plan) / (unit.isEmpty() ? 1 : TimeUnits.hoursIn(unit));
    }

    Map<String, Object> json() {
        Map<String, Object> json = Tree.map(
                "model",
                trial.model().map(model -> model.choice().name()),
                "solvedFor",
                found.solvedFor(),
                "time",
                goal.time(),
                "accelerationFactor",
                found.accelerationFactor(),
                "plans",
                found.plans().stream()
                        .map(plan -> Tree.map(
                                "failures",
                                plan.failures(),
                                "units",
                                plan.units(),
                                "duration",
                                plan.duration(),
                                "reliability",
                                plan.reliability(),
                                "meanLife",
                                plan.meanLife(),
                                "mtbf",
                                mtbf(plan),
                                "fit",
                                fit(plan),
                                "confidence",
                                plan.confidence(),
                                "confidenceInGoal",
                                plan.confidenceInGoal(),
                                "expected",
                                plan.expected(),
                                "chanceOfPassing",
                                plan.chanceOfPassing()))
                        .toList());
        json.putAll(QuestionKeys.ageAsKey(goal.age()));
        return json;
    }

    private String worth(double value) {
        return found.isAboutMean() ? Phrases.withUnit(value, unit) : Digits.percent(value);
    }

    /** What is shown is rounded down, so that the words never claim more than the test does. */
    private static double down(double meanLife) {
        return Double.isFinite(meanLife)
                ? BigDecimal.valueOf(meanLife)
                        .round(new MathContext(4, RoundingMode.DOWN))
                        .doubleValue()
                : meanLife;
    }

    private static String claimed(double reliability) {
        BigDecimal failing =
                BigDecimal.ONE.subtract(BigDecimal.valueOf(reliability)).round(new MathContext(3, RoundingMode.UP));
        return BigDecimal.ONE
                        .subtract(failing)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    private String shown(Demonstration.Sized plan) {
        return claim(plan) + Phrases.afterAge(goal.age(), unit) + at(trial.use()) + ", with "
                + Digits.percent(goal.confidence()) + " confidence";
    }

    private String meanLife() {
        return goal.age() > 0 ? "a mean life left" : "a mean life (MTTF)";
    }

    private String claim(Demonstration.Sized plan) {
        if (found.isAboutMean()) {
            return (found.isConstantRate() ? "an MTBF" : meanLife()) + " of at least "
                    + Phrases.withUnit(down(plan.meanLife()), unit);
        }
        return "a reliability of at least " + claimed(plan.reliability())
                + (Double.isNaN(goal.time()) ? "" : " over " + Phrases.withUnit(goal.time(), unit));
    }

    private static String at(Condition condition) {
        return condition.values().isEmpty() ? "" : " at " + condition;
    }

    /** A duration that was solved for is rounded up, since a shorter test shows less. */
    private double duration(Demonstration.Sized plan) {
        return found.solvedFor() == Demonstration.Unknown.DURATION
                ? new BigDecimal(plan.duration() * (1 - ROUNDING))
                        .round(new MathContext(4, RoundingMode.UP))
                        .doubleValue()
                : plan.duration();
    }

    Page page(String title) {
        Demonstration.Sized first = found.plans().get(0);

        boolean isShown = found.solvedFor() == Demonstration.Unknown.SHOWN;
        Page page = new Page(title).answer(isShown ? outcome(first) : instruction(first));
        double wanted = found.isAboutMean() ? goal.meanLife() : goal.reliability();
        if (isShown && !Double.isNaN(wanted)) {
            page.answer(" The goal of " + worth(wanted)
                    + (first.confidenceInGoal() >= goal.confidence()
                            ? " is met."
                            : " is not shown: the confidence in it is only " + Digits.percent(first.confidenceInGoal())
                                    + "."));
        }
        Map<String, Function<Demonstration.Sized, String>> columns = columns(first, isShown);
        page.table(
                List.copyOf(columns.keySet()),
                found.plans().stream()
                        .map(plan -> columns.values().stream()
                                .map(cell -> cell.apply(plan))
                                .toList())
                        .toList());
        if (Double.isFinite(found.accelerationFactor()) && found.accelerationFactor() != 1) {
            page.text("The test's acceleration factor is " + Digits.of(found.accelerationFactor()) + ".");
        }
        if (hasOneGoodProduct()) {
            addGoodProduct(page, first, wanted);
        }
        if (found.isConstantRate()) {
            page.text("The failure rate is constant, so the mean life is the MTBF. FIT is failures in a billion hours"
                    + (unit.isEmpty() ? ", if these times are hours." : "."));
        }
        return trial.model().isEmpty()
                ? page
                : page.text(
                        "This holds only if the model and its fixed values are right; the test itself cannot check them.");
    }

    private String test(Demonstration.Sized plan) {
        String each = unit.isEmpty() ? " each" : " " + unit;
        return Words.count(plan.units(), "unit")
                + (Double.isNaN(plan.duration()) ? "" : " for " + Digits.of(duration(plan), 8) + each)
                + at(trial.at())
                + (trial.replace() ? ", repairing or replacing any that fails" : "");
    }

    /** Of a test that has been run. */
    private String outcome(Demonstration.Sized plan) {
        return "Testing " + test(plan) + ", with "
                + (plan.failures() == 0 ? "no failures" : Words.count(plan.failures(), "failure")) + ", shows "
                + shown(plan) + ".";
    }

    /** Of a test that is yet to run. */
    private String instruction(Demonstration.Sized plan) {
        String fail = plan.failures() == 1 ? " fails" : " fail";
        String allowed = trial.replace()
                ? "that comes to at most " + Words.count(plan.failures(), "failure")
                : "at most " + plan.failures() + fail;
        return "Test " + test(plan) + ". If "
                + (plan.failures() == 0 ? "none fails" : allowed) + ", that shows "
                + shown(plan) + ".";
    }

    private void addGoodProduct(Page page, Demonstration.Sized first, double wanted) {
        String measure = found.isAboutMean() ? "mean life" : "reliability";
        String prospect = prospect(first, wanted);
        if (Double.isNaN(goal.expected())) {
            page.text(
                    "A good product is one whose true " + measure + " is " + worth(first.expected())
                            + (found.isAboutMean() ? ", three times the goal" : ", with a fifth of the goal's failures")
                            + "; give your own with ",
                    Setting.of("demonstrate.expected"),
                    prospect);
        } else {
            page.text(
                    "The product is expected to have a true " + measure + " of " + worth(first.expected()) + prospect);
        }
    }

    private static String prospect(Demonstration.Sized first, double wanted) {
        if (first.expected() <= wanted) {
            return ". That is no better than the goal.";
        }
        return first.chanceOfPassing() < FAIR_CHANCE
                ? ". Its chance of passing the first test is poor; a test that allows more failures is larger, but fairer to it."
                : ".";
    }

    private boolean hasOneGoodProduct() {
        return Stream.of(goal.expected(), goal.reliability(), goal.meanLife()).anyMatch(Double::isFinite);
    }

    private Map<String, Function<Demonstration.Sized, String>> columns(Demonstration.Sized first, boolean isShown) {
        Map<String, Function<Demonstration.Sized, String>> columns = new LinkedHashMap<>();
        columns.put(isShown ? "Failures" : "Failures allowed", plan -> Digits.whole(plan.failures()));
        columns.put("units", plan -> Digits.whole(plan.units()));
        if (trial.model().isPresent()) {
            columns.put(Phrases.titled("duration", unit), plan -> Digits.of(duration(plan), 8));
        }
        if (trial.replace()) {
            columns.put("total time", plan -> Digits.of((double) plan.units() * duration(plan), 8));
        }
        if (isShown && !Double.isNaN(first.reliability())) {
            columns.put("reliability", plan -> claimed(plan.reliability()));
        }
        if (found.isConstantRate() || (isShown && found.isAboutMean())) {
            columns.put(found.isConstantRate() ? "MTBF" : "MTTF", plan -> Digits.of(down(plan.meanLife())));
        }
        if (!Double.isNaN(fit(first))) {
            columns.put("FIT", plan -> Digits.of(fit(plan)));
        }
        if (!Double.isNaN(first.confidenceInGoal())) {
            columns.put(
                    isShown ? "confidence in the goal" : "confidence", plan -> Digits.percent(plan.confidenceInGoal()));
        }
        if (hasOneGoodProduct()) {
            columns.put(
                    Double.isNaN(goal.expected()) ? "a good product passes" : "chance of passing",
                    plan -> Digits.percent(plan.chanceOfPassing()));
        }
        return columns;
    }
}
