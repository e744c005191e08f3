package dev.perdure.internal.nonparametric;

import java.util.ArrayList;
import java.util.List;

/** The product-limit estimate, with weights and late entry, and Greenwood's variance. */
final class KaplanMeier {
    private KaplanMeier() {}

    static List<Step> of(Spells spells) {
        RiskSets sets = new RiskSets(spells, RiskSets.failureTimes(List.of(spells)));
        List<Step> steps = new ArrayList<>();
        double share = 0;
        double greenwood = 0;
        for (int k = 0; k < sets.times.length; k++) {
            double hazard = Math.min(1, sets.failed[k] / sets.atRisk[k]);
            double next = share + (1 - share) * hazard;
            greenwood += hazard / (sets.atRisk[k] - sets.failed[k]);
            steps.add(new Step(
                    sets.times[k],
                    share,
                    next,
                    true,
                    sets.atRisk[k],
                    sets.failed[k],
                    (1 - next) * (1 - next) * greenwood));
            share = next;
        }
        return steps;
    }
}
