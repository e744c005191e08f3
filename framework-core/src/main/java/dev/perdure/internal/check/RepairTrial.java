package dev.perdure.internal.check;

import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Draws a log of repairs from a model's hazard, and recovers the model from it. */
final class RepairTrial {
    private final KnownTruth known;
    private final TestDesign design;
    private final RandomGenerator random = Streams.of(2, 0);
    private final Lifetimes log = new Lifetimes();

    RepairTrial(KnownTruth plain, TestDesign design) {
        String reason = Combinations.reason(Feature.REPAIRS, plain.regression.features());
        if (!reason.isEmpty()) {
            throw Notice.of("unsuited-model", reason).badInput();
        }
        this.known = plain.changed(plain.study, Feature.REPAIRS, Map.of());
        this.design = design;
    }

    String run() {
        int systems = 0;
        for (TestDesign.Level level : design.levels()) {
            level.at().values().forEach((name, value) -> {
                if (value instanceof Double number) {
                    log.at(name, number);
                } else {
                    log.at(name, value.toString());
                }
            });
            for (long unit = 0; unit < level.units(); unit++) {
                log.ofSystem(Integer.toString(++systems));
                addSystem(known.law(level.at()), level.duration());
            }
        }
        known.recovered(Rows.of(log.buildRepairs()));
        return "recovered the truth from the repairs of " + Words.count(systems, "system");
    }

    /** The cumulative hazard grows by a unit exponential from each repair to the next. */
    private void addSystem(Law law, double end) {
        List<String> causes = known.regression.causes();
        double last = -law.logSurvival(end);
        for (double hazard = random.nextExponential(); hazard < last; hazard += random.nextExponential()) {
            double age = law.quantile(-Math.expm1(-hazard));
            if (!causes.isEmpty()) {
                log.cause(causes.get(Causes.sample(law, causes.size(), age, random)));
            }
            log.failed(age);
        }
        log.survived(end);
    }
}
