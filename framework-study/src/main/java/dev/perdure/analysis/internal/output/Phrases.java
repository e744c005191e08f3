package dev.perdure.analysis.internal.output;

import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Sentences and cells that several summaries share. */
public final class Phrases {
    private Phrases() {}

    public static String model(Model model) {
        List<String> parts = new ArrayList<>();
        model.choice()
                .options()
                .forEach((name, value) ->
                        parts.add(name + " " + (value instanceof Double number ? Digits.exact(number) : value)));
        for (Stress stress : model.stresses()) {
            parts.add(stress.relation().name() + " in " + stress.name()
                    + (stress.affects().isEmpty() ? "" : " on " + String.join(" and ", stress.affects())));
        }
        model.interactions().forEach(pair -> parts.add("with " + String.join("*", pair)));
        model.fixed().forEach((name, value) -> parts.add(name + " fixed at " + Digits.exact(value)));
        model.threshold().ifPresent(threshold -> parts.add("failure at a change of " + Digits.exact(threshold)));
        model.failureLevel().ifPresent(level -> parts.add("failure at a reading of " + Digits.exact(level)));
        model.random()
                .ifPresent(random -> parts.add(
                        "random " + (random.affects().isEmpty() ? "effect" : String.join(" and ", random.affects()))
                                + " by " + (random.by().isEmpty() ? "unit" : random.by())));
        return model.choice().name() + (parts.isEmpty() ? "" : " (" + String.join("; ", parts) + ")");
    }

    /** Such as " at 40 °C", with the space before it; empty for a condition without values. */
    public static String at(Condition condition) {
        return condition.values().isEmpty() ? "" : (condition.profile().isPresent() ? " under " : " at ") + condition;
    }

    public static String counts(Observations.Counts counts, boolean areReadings) {
        if (areReadings) {
            return Words.count(counts.units(), "unit") + ", " + Words.count(counts.increments(), "reading");
        }
        if (counts.increments() > 0) {
            return Words.count(counts.units(), "unit") + ", " + Words.count(counts.increments(), "increment")
                    + " between readings";
        }
        List<String> inexact = new ArrayList<>();
        if (counts.leftCensored() > 0) {
            inexact.add(Digits.whole(counts.leftCensored()) + " before a first inspection");
        }
        if (counts.intervalCensored() > 0) {
            inexact.add(Digits.whole(counts.intervalCensored()) + " between inspections");
        }
        return Words.count(counts.units(), "unit") + ", " + Digits.whole(counts.failures()) + " failed"
                + (inexact.isEmpty() ? "" : " (" + String.join(", ", inexact) + ")") + ", "
                + Digits.whole(counts.rightCensored()) + " still working";
    }

    public static String repairs(Observations.Counts counts) {
        return Words.count(counts.units(), "system") + ", " + Words.count(counts.exact(), "repair");
    }

    /** Such as "95% two-sided Wald". */
    public static String bounds(Bounds bounds) {
        return bounds(bounds, Priors.NONE);
    }

    public static String bounds(Bounds bounds, Priors priors) {
        return Digits.percent(bounds.confidence())
                + (bounds.sided() == Bounds.Sided.TWO ? " two-sided " : " one-sided ")
                + method(bounds, priors);
    }

    public static String fitted(Fit fit) {
        return fit.model().priors().isEmpty() ? "fitted by " + fit.estimator() : "fitted with priors";
    }

    /** What an answer rests on; empty without priors. */
    public static String priors(Fit fit) {
        return fit.effectiveDraws().stream()
                .mapToObj(draws -> "The answer and its bounds rest on the priors: "
                        + fit.model().priors().ranges().entrySet().stream()
                                .map(each -> each.getKey() + " from "
                                        + Digits.of(each.getValue().low(), 8) + " to "
                                        + Digits.of(each.getValue().high(), 8))
                                .collect(Collectors.joining("; "))
                        + ". Estimates are posterior medians, from " + Digits.of(draws, 2) + " effective draws.")
                .findFirst()
                .orElse("");
    }

    public static String method(Bounds bounds, Priors priors) {
        if (!priors.isEmpty()) {
            return "posterior";
        }
        return switch (bounds.method()) {
            case WALD -> "Wald";
            case LIKELIHOOD -> "likelihood-ratio";
            case BOOTSTRAP -> "bootstrap";
            case CALIBRATED -> "calibrated likelihood-ratio";
        };
    }

    /** A label with its unit in brackets, if there is one. */
    public static String titled(String label, String unit) {
        return label + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A count of a unit whose name is a plural: "1 day", "12 days". */
    public static String amount(double count, String unit) {
        return count == 1 && unit.matches("(hour|day|week|month|quarter|year|period|cycle|mile|minute|second)s")
                ? "1 " + unit.substring(0, unit.length() - 1)
                : withUnit(count, unit);
    }

    public static String withUnit(double time, String unit) {
        return Digits.of(time) + (unit.isEmpty() || !Double.isFinite(time) ? "" : " " + unit);
    }

    public static List<String> row(String label, Estimate value) {
        return row(label, value, Digits::of);
    }

    public static List<String> row(String label, Estimate value, DoubleFunction<String> format) {
        return List.of(label, format.apply(value.estimate()), format.apply(value.lower()), format.apply(value.upper()));
    }

    public static List<String> header(String title) {
        return List.of(title, "estimate", "lower", "upper");
    }

    public static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String probability(double pValue) {
        return pValue < 1e-4 ? "p < 0.0001" : "p = " + Digits.of(pValue, 2);
    }

    /** An extension with its options. */
    public static String label(Choice choice) {
        return model(Model.of(choice));
    }
}
