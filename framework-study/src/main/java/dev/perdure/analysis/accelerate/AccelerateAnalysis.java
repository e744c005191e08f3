package dev.perdure.analysis.accelerate;

import dev.perdure.accelerate.AccelerationFactor;
import dev.perdure.accelerate.Speedup;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.questions.ConditionKeys;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says how much faster a test ages a unit than use does, with no data. */
public final class AccelerateAnalysis extends Analysis<AccelerationFactor> {
    private static final Key STRESSES = ModelKeys.STRESSES.withMeaning(
            "Each stress with its relation. Arrhenius (heat): arrhenius. Peck (damp heat): arrhenius, and power of humidity."
                    + " Coffin-Manson (thermal cycles): power of the swing. Norris-Landzberg (solder): power of the swing and of the frequency,"
                    + " and arrhenius of the peak. Black (electromigration): arrhenius, and power of the current density");

    private static final Key FIXED = ModelKeys.FIXED
            .withMeaning(
                    "The constants: energy:STRESS in eV, or exponent:STRESS, that of life, so that a law's n goes in as -n")
            .titled("Constants");

    private static final Key AT = ConditionKeys.TEST_AT.withMeaning("The test's condition");

    private static final Key DURATION = Key.of(
                    "test.duration", Key.Type.NUMBER, "T", "A time on test, to give the time in use that it stands for")
            .titled("Test length");

    private static final Key LIFE = Key.of(
                    "life", Key.Type.NUMBER, "T", "A time in use, to give the time on test that stands for it")
            .titled("Life to stand for");

    /** Makes one; all are alike. */
    public AccelerateAnalysis() {
        super("accelerate", "Give the factor between a test and use from known constants", Input.OPTIONAL_STUDY);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(List.of(STRESSES, FIXED, QuestionKeys.USE, AT, DURATION, LIFE, Profiles.KEY), RunKeys.ALL));
    }

    @Override
    public String question() {
        return "What is the test worth?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of("stresses", "fixed", "use", "test.at", "test.duration", "life", "timeUnit");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                Setting.of("stresses", "temp", "arrhenius"),
                Setting.of("fixed", "energy:temp", "EV"),
                Setting.of("use", "temp", "55"),
                Setting.of("test.at", "temp", "125"),
                DURATION.setting("1000"));
    }

    @Override
    protected Result<AccelerationFactor> analyse(Study stated) {
        Study study = ImpliedStresses.addTo(stated, List.of());
        Map<String, Double> constants = new LinkedHashMap<>(Extensions.numbers(study.get(FIXED)));
        // A study that serves other commands too may fix a shape, which has no part in the factor.
        List<String> others =
                constants.keySet().stream().filter(name -> !name.contains(":")).toList();
        constants.keySet().removeAll(others);
        Speedup speedup = new Speedup(
                ModelKeys.stresses(study),
                constants,
                ConditionKeys.of(study, study.get(QuestionKeys.USE)),
                ConditionKeys.of(study, study.get(AT)),
                study.get(DURATION).number(Double.NaN),
                study.get(LIFE).number(Double.NaN));
        AccelerationFactor found = study.engine().accelerate(speedup);
        AccelerationSummary summary = new AccelerationSummary(speedup, found, RunKeys.timeUnit(study));
        return Outcome.of(
                        this,
                        study,
                        found,
                        new Outcome.Shown(
                                summary.json(),
                                summary.page(RunKeys.sentenceTitle(study, "acceleration from known constants")),
                                summary::plots),
                        Provenance.of(study, List.of()))
                .withWarnings(found.warnings())
                .withWarnings(
                        others.isEmpty()
                                ? List.of()
                                : List.of(Warning.of(Notice.of(
                                                "key-unused",
                                                "The factor does not depend on " + Words.list(others) + ".")
                                        .about(FIXED.name()))))
                .withWarnings(new UnusedKeys(study)
                        .add(ModelKeys.INTERACTIONS, "Each stress acts by itself here.")
                        .add(QuestionKeys.AGE, "The factor is the same at every age.")
                        .warnings())
                .withWarnings(ConditionKeys.unusedProfiles(study, List.of(speedup.use(), speedup.test())));
    }
}
