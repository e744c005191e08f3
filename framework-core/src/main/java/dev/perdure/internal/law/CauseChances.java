package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;

/** Each cause's chance in an interval, without derivatives. A short one needs few nodes, and the law's own tails show how few. */
public final class CauseChances {
    /** The sizes of the Gauss rules that are tried in turn. */
    private static final int[] RULES = {4, 8, 16};

    private final Law law;
    private final CompetingModel model;
    private final Derivatives out;
    private final double[] shares;

    private CauseChances(Law law, int causes) {
        this.law = law;
        this.model = ModelForm.causes(law.model()).orElseThrow();
        this.out = new Derivatives(law.size());
        this.shares = new double[causes];
    }

    /** The logarithm of the chance of failing in (from, to] by each cause. */
    public static double[] logWithin(Law law, int causes, double from, double to) {
        CauseChances chances = new CauseChances(law, causes);
        double[] breaks = ModelForm.exposure(law.model()).breaks(from, to);
        double logTotal = law.logBetween(from, to);
        double[] sums = new double[causes];
        for (int i = 0; i <= breaks.length; i++) {
            double start = i == 0 ? from : breaks[i - 1];
            double end = i == breaks.length ? to : breaks[i];
            double logPart = breaks.length == 0 ? logTotal : law.logBetween(start, end);
            if (logPart - logTotal > Math.log(FailureQuadrature.NEGLIGIBLE_STRETCH)) {
                chances.divide(start, end, logPart);
                Linear.add(sums, Math.exp(logPart - logTotal), chances.shares);
            }
        }
        Arrays.setAll(sums, cause -> logTotal + Math.log(sums[cause]));
        return sums;
    }

    /** Finds the causes' shares of a smooth stretch, by the first rule under which they add up to its chance. */
    private void divide(double from, double to, double logChance) {
        for (int i = 0; i < RULES.length && from > 0; i++) {
            double sum = sum(GaussRules.even(RULES[i]), from, to, logChance);
            double error = Math.abs(sum - 1);
            if (error < FailureQuadrature.TOLERANCE
                    || (sum > 0 && error < FailureQuadrature.tolerance(law, from, to, logChance))) {
                Arrays.setAll(shares, cause -> shares[cause] / sum);
                return;
            }
        }
        CauseShare share = new CauseShare(model, model.parameters());
        double start = from > 0 || model.plainTime() ? from : Double.NEGATIVE_INFINITY;
        Arrays.setAll(
                shares,
                cause -> Math.exp(share.within(cause, start, to, law.point()).value()));
    }

    /** On log time. */
    private double sum(double[][] rule, double from, double to, double logChance) {
        double width = Math.log1p((to - from) / from);
        double sum = 0;
        Arrays.fill(shares, 0);
        for (double[] node : rule) {
            double time = from * Math.exp(width * node[0]);
            for (int cause = 0; cause < shares.length; cause++) {
                model.logCauseDensity(cause, time, law.point(), out);
                double mass = width * node[1] * time * Math.exp(out.value() - logChance);
                shares[cause] += mass;
                sum += mass;
            }
        }
        return sum;
    }
}
