package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Holds the shares that were seen to fail against a fit's. */
public final class ShareCheck {
    /** More conditions than this hold too few units each. */
    private static final int MOST_CONDITIONS = 12;

    /** A share that had failed by a time, known as well as if it were counted among so many units. */
    public record Share(double time, double share, double units) {}

    private ShareCheck() {}

    /** Whether shares can be counted in this data. */
    public static boolean applies(Estimation fit, DesignMatrix design) {
        return fit.isOfLikelihood()
                && !design.rows().isTruncated()
                && !design.startsWithMoreConditionsThan(MOST_CONDITIONS);
    }

    /** The worst case of a share that even the nearer of the fit's bounds would give with less than that chance. */
    public static List<Notice> worst(
            Estimation fit, DesignMatrix design, Function<int[], List<Share>> ofRows, double level) {
        Bounder bounder = Bounder.wald(fit.estimates(), Bounds.of(Bounds.Method.WALD));
        Regression regression = fit.regression();
        double least = level;
        List<Notice> worst = List.of();
        for (DesignMatrix.Group group : design.groups(MOST_CONDITIONS)) {
            for (Share seen : regression.place(group.codes).hasLife() ? ofRows.apply(group.rows) : List.<Share>of()) {
                Estimate fitted = bounder.estimate(
                        LifeQuantities.probability(regression.model(), regression.place(group.codes), seen.time, true));
                double chance = chance(seen, fitted);
                if (chance < least) {
                    least = chance;
                    String where = regression.variableNames().isEmpty()
                            ? ""
                            : " at " + regression.conditions().decode(group.codes);
                    worst = List.of(
                            Notice.of(
                                            "share-outside-bounds",
                                            "By a time of " + Digits.of(seen.time) + where + ", "
                                                    + Digits.percent(seen.share)
                                                    + " of the units had failed, yet the fit says "
                                                    + Digits.percent(fitted.estimate()) + " (95% bounds: "
                                                    + Digits.percent(fitted.lower()) + " to "
                                                    + Digits.percent(fitted.upper()) + ").")
                                    .about("model")
                                    .mend(
                                            "It does not describe its own data. Check how the data was read, look at the report's plots, and compare other models."));
                }
            }
        }
        return worst;
    }

    /** The binomial tail, at the nearer bound. */
    private static double chance(Share seen, Estimate fitted) {
        double failed = seen.share * seen.units;
        if (seen.share > fitted.upper()) {
            return RegularizedBeta.value(fitted.upper(), failed, seen.units - failed + 1);
        }
        return seen.share < fitted.lower()
                ? RegularizedBeta.complement(fitted.lower(), failed + 1, seen.units - failed)
                : 1;
    }
}
