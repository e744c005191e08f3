package dev.perdure.analysis.versus;

import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.versus.Contrasts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Who lasts longer, in a few sentences. */
final class VersusVerdict {
    private static final int RATIO_DIGITS = 3;

    private final Contrasts found;
    private final String where;
    private final String unit;

    /** @param where the use condition and age, with a space before them */
    VersusVerdict(Contrasts found, String where, String unit) {
        this.found = found;
        this.where = where;
        this.unit = unit;
    }

    static String ratio(double value) {
        return Digits.of(value, RATIO_DIGITS);
    }

    String text() {
        List<String> sentences = new ArrayList<>();
        List<Contrasts.Pair> pairs = found.pairs();
        List<Contrasts.Pair> unclear = pairs.stream()
                .filter(pair -> pair.standing() == Contrasts.Standing.UNCLEAR)
                .toList();
        pairs.stream()
                .filter(pair -> pair.standing() != Contrasts.Standing.UNCLEAR)
                .sorted(Comparator.comparingDouble(pair -> -pair.simultaneous().estimate()))
                .forEach(pair -> sentences.add(pair.name()
                        + (pair.standing() == Contrasts.Standing.LONGER ? " lasts longer than " : " fails sooner than ")
                        + pair.against() + ": " + factor(pair, "its ")));
        if (found.bounds().sided() != Bounds.Sided.TWO) {
            unclear.forEach(pair -> sentences.add(pair.name() + " is not shown to "
                    + (found.bounds().sided() == Bounds.Sided.LOWER ? "last longer" : "fail sooner") + " than "
                    + pair.against() + ": " + factor(pair, "its ")));
        } else if (unclear.size() == 1) {
            Contrasts.Pair pair = unclear.get(0);
            sentences.add("The data cannot tell whether " + pair.name() + " or " + pair.against() + " lasts longer: "
                    + factor(pair, pair.name() + "'s "));
        } else if (!unclear.isEmpty()) {
            sentences.add("The data cannot tell whether the " + life(unclear.get(0)) + " of "
                    + unclear.stream().map(Contrasts.Pair::name).collect(Collectors.joining(" or ")) + " differs from "
                    + unclear.get(0).against() + "'s.");
        }
        if (pairs.isEmpty()) {
            sentences.add("Only one group could be fitted, so there is no factor between lives.");
        }
        if (pairs.size() > 1) {
            sentences.add("This allows for making " + pairs.size() + " comparisons.");
        }
        found.tests().stream()
                .filter(test -> test.name().equals("any")
                        && test.pValue() < 1 - found.bounds().confidence()
                        && unclear.size() == pairs.size())
                .forEach(test -> sentences.add("Over their whole lives, though, the groups do differ ("
                        + Phrases.probability(test.pValue()) + ")."));
        pairs.forEach(pair -> pair.crossing().ifPresent(crossing -> sentences.add(crossing(pair, crossing))));
        found.groups().stream().filter(group -> group.fit().isEmpty()).forEach(group -> sentences.add(unfitted(group)));
        return String.join(" ", sentences);
    }

    private String life(Contrasts.Pair pair) {
        return Digits.bLife(pair.ratios().get(0).p()) + " life" + where;
    }

    private String factor(Contrasts.Pair pair, String whose) {
        Estimate ratio = pair.simultaneous();
        if (!(ratio.estimate() > 0) || Double.isInfinite(ratio.estimate())) {
            return "there is no factor between their " + life(pair) + ", since that share of one never fails.";
        }
        return whose + life(pair) + " is " + ratio(ratio.estimate()) + " times " + pair.against() + "'s" + range(ratio)
                + ".";
    }

    private String range(Estimate ratio) {
        boolean hasLower = !Double.isNaN(ratio.lower());
        boolean hasUpper = !Double.isNaN(ratio.upper());
        String level = " (" + Digits.percent(found.bounds().confidence()) + " bounds: ";
        if (hasLower) {
            return level
                    + (hasUpper
                            ? ratio(ratio.lower()) + " to " + ratio(ratio.upper())
                            : "at least " + ratio(ratio.lower()))
                    + ")";
        }
        return hasUpper ? level + "at most " + ratio(ratio.upper()) + ")" : "";
    }

    private String crossing(Contrasts.Pair pair, Contrasts.Crossing crossing) {
        return "The fitted curves of " + pair.name() + " and " + pair.against() + " cross at "
                + Phrases.withUnit(crossing.time(), unit)
                + ", with " + Digits.percent(crossing.share()) + " failed: by them "
                + (crossing.isBetterBefore() ? pair.name() : pair.against()) + " is better before then, and worse after"
                + (found.tests().stream()
                                .anyMatch(test -> test.name().equals("shape") && test.pValue() > Phrases.SIGNIFICANCE)
                        ? ", though that may be chance."
                        : ".");
    }

    private String unfitted(Contrasts.Group group) {
        return group.unfailed()
                .map(none -> group.name()
                        + " had no failures, so it has no fit and may be the best: at the conditions of its own test, its reliability at "
                        + Phrases.withUnit(none.time(), unit) + " is at least " + Digits.percent(none.reliability())
                        + " ("
                        + Digits.percent(found.bounds().confidence()) + " confidence).")
                .orElse(group.name() + " could not be fitted.");
    }
}
