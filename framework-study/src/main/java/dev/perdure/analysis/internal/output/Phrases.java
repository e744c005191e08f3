package dev.perdure.analysis.internal.output;

import dev.perdure.api.StressRelation;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Sentences and cells that several summaries share. */
public final class Phrases {
    /** The customary level of a test: a smaller p-value is called a finding. */
    public static final double SIGNIFICANCE = 0.05;

    /** Below this, the approximations behind a p-value give it no true digit. */
    private static final double LEAST_P_VALUE = 1e-4;

    private Phrases() {}

    public static String model(Model model) {
        List<String> parts = new ArrayList<>();
        model.choice().options().forEach((name, value) -> parts.add(name + " " + option(value)));
        for (Stress stress : model.stresses()) {
            if (BuiltIn.isDirect(stress) && stress.affects().isEmpty()) {
                continue;
            }
            parts.add(stress.relation().name() + " in " + stress.name()
                    + Optional.ofNullable(stress.relation().options().get(StressRelation.REFERENCE))
                            .map(value -> ", from " + (value instanceof Double number ? Digits.exact(number) : value))
                            .orElse("")
                    + (stress.affects().isEmpty() ? "" : " on " + String.join(" and ", stress.affects())));
        }
        model.interactions().forEach(pair -> parts.add("with " + String.join("*", pair)));
        model.fixed().forEach((name, value) -> parts.add(name + " fixed at " + Digits.exact(value)));
        model.threshold().ifPresent(threshold -> parts.add("failure at a change of " + Digits.exact(threshold)));
        model.failureLevel().ifPresent(level -> parts.add("failure at a reading of " + Digits.exact(level)));
        model.failureShare().ifPresent(share -> parts.add("failure at " + Digits.percent(share) + " of the start"));
        model.random()
                .ifPresent(random -> parts.add(
                        "random " + (random.affects().isEmpty() ? "effect" : String.join(" and ", random.affects()))
                                + " by " + (random.by().isEmpty() ? "unit" : random.by())
                                + random.within().stream()
                                        .map(level -> ", then " + level)
                                        .collect(Collectors.joining())));
        return model.choice().name() + (parts.isEmpty() ? "" : " (" + String.join("; ", parts) + ")");
    }

    private static String option(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(each -> each.getKey() + " = " + option(each.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value instanceof Double number ? Digits.exact(number) : value.toString();
    }

    /** Such as " at 40 °C", with the space before it; empty for a condition without values. */
    public static String at(Condition condition) {
        if (condition.values().isEmpty()) {
            return "";
        }
        return (condition.profile().isPresent() ? " under " : " at ") + condition;
    }

    /** Such as "95% two-sided Wald". */
    public static String bounds(Bounds bounds) {
        return level(bounds) + " " + method(bounds);
    }

    /** Such as "95% two-sided". */
    public static String level(Bounds bounds) {
        return Digits.percent(bounds.confidence()) + (bounds.sided() == Bounds.Sided.TWO ? " two-sided" : " one-sided");
    }

    public static String method(Bounds bounds) {
        return switch (bounds.method()) {
            case CORRECTED -> "corrected likelihood";
            case AUTO -> "automatically chosen";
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
        return count == 1
                        && unit.matches(
                                "(hour|day|week|month|quarter|year|period|(kilo|mega)?cycle|mile|minute|second)s")
                ? "1 " + unit.substring(0, unit.length() - 1)
                : withUnit(count, unit);
    }

    public static String withUnit(double time, String unit) {
        return Digits.of(time) + (unit.isEmpty() || !Double.isFinite(time) ? "" : " " + unit);
    }

    /** A life that no unit's failure ever ends. */
    public static String orNever(double life, DoubleFunction<String> format) {
        return life == Double.POSITIVE_INFINITY ? "never" : format.apply(life);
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
        return pValue < LEAST_P_VALUE ? "p < 0.0001" : "p = " + Digits.of(pValue, 2);
    }

    /** An extension with its options. */
    public static String label(Choice choice) {
        return model(Model.of(choice));
    }

    /** What follows a life or a reliability, with a space before it; nothing for a new unit. */
    public static String afterAge(double age, String unit) {
        return age > 0 ? " after an age of " + withUnit(age, unit) : "";
    }

    public static String test(RatioTest test) {
        return "Test of " + test.hypothesis() + ": " + probability(test.pValue())
                + (test.pValue() < SIGNIFICANCE ? ", rejected." : ", not rejected.");
    }

    /** With a space before it; nothing if there are none. */
    public static String without(List<String> causes) {
        return causes.isEmpty() ? "" : " without " + String.join(" and ", causes);
    }

    /** Of a life, which may be never. */
    public static List<String> lifeRow(String label, String unit, Estimate life) {
        return row(titled(label, unit), life, time -> orNever(time, Digits::of));
    }
}
