package dev.perdure.analysis.demonstrate;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.questions.ConditionKeys;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Setting;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.demonstrate.Goal;
import dev.perdure.demonstrate.Trial;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sizes a test that shows a reliability or a mean life, or says what a finished one has shown. */
public final class DemonstrateAnalysis extends Analysis<Demonstration> {
    private static final Key RELIABILITY = Key.of(
                    "demonstrate.reliability", Key.Type.NUMBER, "SHARE", "The reliability to show")
            .titled("Reliability to show");
    private static final Key TIME = Key.of(
                    "demonstrate.time", Key.Type.NUMBER, "T", "The time at use that the reliability is for")
            .titled("By time");
    private static final Key MEAN_LIFE = Key.of(
                    "demonstrate.meanLife", Key.Type.NUMBER, "T", "Instead, the mean life (MTTF or MTBF) to show")
            .titled("Mean life to show");
    private static final Key FAILURES = Key.of(
                    "demonstrate.failures",
                    Key.Type.WORDS,
                    "N",
                    "Numbers of failures to allow, or that were seen (default: 0)")
            .titled("Failures allowed");
    private static final Key EXPECTED = Key.of(
                    "demonstrate.expected",
                    Key.Type.NUMBER,
                    "VALUE",
                    "The reliability, or mean life, that the product is believed to have")
            .titled("Believed true value");
    private static final Key REPLACE = Key.of(
                    "demonstrate.replace",
                    Key.Type.SWITCH,
                    "",
                    "Failed units are repaired or replaced, so that the total time counts; for a constant rate")
            .titled("Replace failed units");
    private static final Key UNITS = Key.whole(
                    "test.units", 1, Ceilings.UNITS, "The number of units; without it, it is worked out")
            .titled("Units on test");
    private static final Key DURATION = Key.of(
                    "test.duration", Key.Type.NUMBER, "T", "How long each unit is tested; without it, it is worked out")
            .titled("Test length");
    private static final Key AT = ConditionKeys.TEST_AT;

    private static final Key FACTOR = Key.of(
                    "test.factor",
                    Key.Type.NUMBER,
                    "FACTOR",
                    "In place of stresses, how many times as fast the test ages a unit")
            .titled("Acceleration factor");

    /** Makes one; all are alike. */
    public DemonstrateAnalysis() {
        super("demonstrate", "Size a test that shows a reliability or a mean life", Input.OPTIONAL_STUDY);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(
                List.of(
                        RELIABILITY,
                        TIME,
                        MEAN_LIFE,
                        QuestionKeys.CONFIDENCE,
                        FAILURES,
                        REPLACE,
                        EXPECTED,
                        UNITS,
                        DURATION,
                        AT,
                        FACTOR),
                List.of(
                        ModelKeys.MODEL
                                .withMeaning("The model; without one, the test is pass or fail")
                                .required(false),
                        QuestionKeys.USE,
                        QuestionKeys.AGE,
                        Profiles.KEY),
                ModelKeys.STRUCTURE,
                List.of(DataKeys.DIRECTION, DataKeys.INITIAL),
                RunKeys.ALL));
    }

    @Override
    public String question() {
        return "How many units?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of(
                "demonstrate.reliability",
                "demonstrate.time",
                "timeUnit",
                "confidence",
                "demonstrate.failures",
                "model",
                "fixed",
                "test.duration",
                "test.units");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                RELIABILITY.setting("0.99"),
                TIME.setting("87600"),
                DURATION.setting("20000"),
                ModelKeys.MODEL.setting("NAME"),
                Setting.of("fixed", "shape", "2"));
    }

    @Override
    protected Result<Demonstration> analyse(Study asked) {
        Study study = ImpliedStresses.addTo(
                asked.isOn(REPLACE) && !asked.has(ModelKeys.MODEL) ? withConstantRate(asked) : asked);
        // Stresses or fixed values mean nothing without a model, and the refusal for a missing one lists them.
        Optional<Model> model = Stream.concat(Stream.of(ModelKeys.MODEL), ModelKeys.STRUCTURE.stream())
                        .anyMatch(study::has)
                ? Optional.of(ModelKeys.model(study).withGauge(DataKeys.gauge(study.without(DataKeys.LAYOUT.name()))))
                : Optional.empty();
        Goal goal = new Goal(
                given(study, RELIABILITY),
                given(study, TIME),
                given(study, MEAN_LIFE),
                study.number(QuestionKeys.CONFIDENCE),
                given(study, EXPECTED),
                study.number(QuestionKeys.AGE));
        Trial trial = new Trial(
                model,
                QuestionKeys.use(study),
                ConditionKeys.of(study, study.get(AT)),
                study.has(UNITS) ? study.whole(UNITS) : 0,
                given(study, DURATION),
                study.get(FAILURES).items().stream()
                        .map(item -> item.whole(0, Ceilings.UNITS))
                        .toList(),
                study.isOn(REPLACE),
                given(study, FACTOR));
        Demonstration found = study.engine().demonstrate(goal, trial);
        DemonstrationSummary summary = new DemonstrationSummary(goal, trial, found, RunKeys.timeUnit(study));
        return Outcome.of(
                        this,
                        study,
                        found,
                        new Outcome.Shown(
                                summary.json(),
                                summary.page(RunKeys.sentenceTitle(
                                        study,
                                        model.map(stated -> "demonstration test for " + Phrases.model(stated))
                                                .orElse("pass-or-fail demonstration test"))),
                                () -> DemonstrationPlots.of(found, RunKeys.timeUnit(study))),
                        Provenance.of(study, model.map(Model::choice).stream().toList()))
                .withWarnings(found.warnings())
                .withWarnings(QuestionKeys.unusedWithout(study))
                .withWarnings(unusedKeys(study, model))
                .withWarnings(ConditionKeys.unusedProfiles(study, List.of(trial.use(), trial.at())))
                .withWarnings(
                        PriorKeys.unused(study, "A demonstration rests on the test alone, and on what is fixed."));
    }

    /** With the first installed model that has one, since replacement allows no other. */
    private static Study withConstantRate(Study study) {
        Catalog catalog = study.catalog();
        return catalog.offers(ExtensionPoint.MODEL).stream()
                .map(offer -> catalog.nameOf(ExtensionPoint.MODEL, offer))
                .filter(name -> ModelTraits.hasConstantRate(catalog, Choice.of(name)))
                .findFirst()
                .map(name -> study.with(ModelKeys.MODEL.name(), name))
                .orElse(study);
    }

    private static List<Warning> unusedKeys(Study study, Optional<Model> model) {
        ObservationHandler kind = model.map(
                        stated -> ObservationHandlers.of(study.catalog().create(ExtensionPoint.MODEL, stated.choice())))
                .orElseGet(() -> ObservationHandlers.ofLayout(""));
        UnusedKeys unused = new UnusedKeys(study)
                .addIf(
                        study.choice(QuestionKeys.SIDED).equals("upper"),
                        QuestionKeys.SIDED,
                        "A demonstration gives a lower bound on life.");
        return Stream.concat(kind.unusedKeys(study).stream(), unused.warnings().stream())
                .toList();
    }

    private static double given(Study study, Key key) {
        return study.get(key).number(Double.NaN);
    }
}
