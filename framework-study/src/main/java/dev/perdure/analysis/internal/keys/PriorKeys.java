package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What is roughly known beforehand. */
public final class PriorKeys {
    public static final Key PRIORS = Key.of(
                    "priors",
                    Key.Type.PAIRS,
                    "NAME=LOW,HIGH",
                    "A range that almost surely holds a parameter, a coefficient, or energy:STRESS, the activation energy in eV")
            .withAlias("prior")
            .titled("Roughly known, from and to")
            .withField(Field.each(Field.Kind.COEFFICIENTS, Field.Kind.RANGE));

    private PriorKeys() {}

    /** The model with the study's priors, for a study whose use condition is this. */
    public static Model addTo(Model model, Study study, Supplier<Condition> use) {
        Priors priors = Priors.NONE;
        for (Map.Entry<String, Value> prior : study.get(PRIORS).entries().entrySet()) {
            Value range = prior.getValue();
            double[] ends = range.isList()
                    ? range.numbers()
                    : Arrays.stream(range.text().split(",|\\.\\.| to ", -1))
                            .mapToDouble(end -> Numbers.parse(end.strip(), '.'))
                            .toArray();
            if (ends.length != 2 || Double.isNaN(ends[0] + ends[1])) {
                throw range.fault(
                        "must be a range of two numbers, without thousands marks.",
                        "Write it as ",
                        Setting.of(PRIORS.name(), prior.getKey(), "LOW,HIGH"),
                        ".");
            }
            priors = priors.with(prior.getKey(), ends[0], ends[1]);
        }
        return priors.isEmpty() ? model : model.withPriors(priors.at(use.get()).withSeed(study.whole(RunKeys.SEED)));
    }

    /** For an analysis that has no place for them. */
    public static List<Warning> unused(Study study, String instead) {
        return study.has(PRIORS)
                ? List.of(Warning.of(Notice.of("priors-unused", "The study's priors play no part here.")
                        .about(PRIORS.name())
                        .mend(instead)))
                : List.of();
    }
}
