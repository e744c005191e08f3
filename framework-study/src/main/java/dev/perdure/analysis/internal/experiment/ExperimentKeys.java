package dev.perdure.analysis.internal.experiment;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RepairKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.questions.ConditionKeys;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a study that describe a test yet to run. */
public final class ExperimentKeys {
    private static final Field GIVEN_LEVELS = Field.of(
            Field.Kind.ROWS,
            Field.of(
                            Field.Kind.GROUP,
                            Field.each(Field.Kind.STRESSES, Field.Kind.VALUE).named("at", ""),
                            Field.of(Field.Kind.VALUE).named("units", "Units"),
                            Field.of(Field.Kind.VALUE).named("fraction", "or share"),
                            Field.of(Field.Kind.VALUE).named("duration", "Own length"))
                    .named("", "level"));

    private static final Key UNITS =
            Key.whole("test.units", 1, Ceilings.UNITS, "The number of units").titled("Units on test");
    private static final Key DURATION = Key.of("test.duration", Key.Type.NUMBER, "T", "How long the test runs")
            .titled("Test length");
    private static final Key INSPECTIONS =
            Key.whole("test.inspections", 1, Ceilings.INSPECTIONS, "Equally spaced inspections or readings");
    private static final Key GROUPS = Key.whole(
            "test.groups", 1, Ceilings.UNITS, "For random effects: the groups, such as lots, that the units come from");
    private static final Key BUDGET = Key.of(
            "test.budget",
            Key.Type.NUMBER,
            "AMOUNT",
            "What the test may cost; the plan then chooses the units, and a duration up to the one given");
    private static final Key UNIT_COST = Key.of("test.costs.unit", Key.Type.NUMBER, "AMOUNT", "The cost of a unit")
            .withAlias("unit-cost")
            .titled("Cost of a unit");
    private static final Key TIME_COST = Key.of(
                    "test.costs.time",
                    Key.Type.NUMBER,
                    "AMOUNT",
                    "The cost of running the whole test for one unit of time")
            .withAlias("time-cost")
            .withDefault("0")
            .titled("Cost of a unit of time");
    private static final Key ROBUST = Key.choice(
                    "design.robust",
                    List.of("average", "worst"),
                    "Hedge against the sensitivity cases: do best on average, or in the worst of them")
            .titled("Hedge against them");
    private static final Key RANGE = Key.nested(
                    "test.range",
                    Field.each(Field.Kind.STRESSES, Field.Kind.RANGE),
                    "Each stress's lowest and highest value, or a category's levels")
            .titled("Range that can be tested");
    private static final Key WITHIN = Key.of(
                    "test.precision.within",
                    Key.Type.NUMBER,
                    "SHARE",
                    "Asks for the sample size that puts the estimate within this share of the truth")
            .withoutAlias()
            .titled("Precision wanted");
    private static final Key PROBABILITY = Key.of(
                    "test.precision.probability", Key.Type.NUMBER, "P", "The probability of that precision")
            .withDefault("0.95")
            .withoutAlias()
            .titled("Chance of that precision");
    private static final Key RULE = Key.choice(
                    "test.precision.rule",
                    List.of("nominal", "worst-case", "conservative"),
                    "Which sample size is allocated where there are sensitivity cases")
            .withDefault("conservative")
            .titled("Sample-size rule");
    private static final Key KIND = Key.choice(
                    "design.kind", List.of("optimal", "compromise", "given", "step"), "The kind of plan")
            .withoutAlias()
            .titled("Kind of plan");
    private static final Key LEVELS = Key.whole(
                    "design.levels",
                    1,
                    Ceilings.LEVELS,
                    "At most this many levels; a study may list a given plan's instead")
            .withField(GIVEN_LEVELS);
    private static final Key MIDDLE = Key.of(
                    "design.middle", Key.Type.NUMBER, "SHARE", "A compromise plan's share at the middle level")
            .withDefault("0.2")
            .withoutAlias()
            .titled("Share at the middle level");
    private static final Key CANDIDATES = Key.nested(
                    "design.candidates",
                    Field.each(Field.Kind.STRESSES, Field.Kind.VALUES),
                    "The only set points of each stress")
            .titled("Set points");
    private static final Key FRACTIONS = Key.of(
                    "design.fractions", Key.Type.WORDS, "SHARE", "The only shares at the lowest level")
            .withoutAlias()
            .titled("Shares at the lowest level");
    private static final Key CRITERION =
            Key.extension("criterion", ExtensionPoint.CRITERION, false, "What the plan should minimise");
    private static final Key SENSITIVITY = Key.nested(
                    "sensitivity",
                    Field.each(Field.Kind.COEFFICIENTS, Field.Kind.VALUES),
                    "Other planning values; every combination is tried")
            .titled("Other planning values");

    public static final List<Key> ALL = Stream.of(
                    List.of(ModelKeys.MODEL, QuestionKeys.USE, UNITS, DURATION, INSPECTIONS, LEVELS, CRITERION),
                    ModelKeys.STRUCTURE,
                    List.of(Profiles.KEY, QuestionKeys.AGE),
                    AssumptionKeys.ALL,
                    List.of(
                            DataKeys.LAYOUT.withMeaning("For a path: destructive, if each unit is read once"),
                            DataKeys.DIRECTION,
                            DataKeys.INITIAL),
                    List.of(
                            RANGE,
                            GROUPS,
                            BUDGET,
                            UNIT_COST,
                            TIME_COST,
                            WITHIN,
                            PROBABILITY,
                            RULE,
                            KIND,
                            MIDDLE,
                            CANDIDATES,
                            FRACTIONS,
                            SENSITIVITY,
                            ROBUST))
            .flatMap(List::stream)
            .toList();

    /** A plan's own levels may be pasted into a study; these keys of theirs are then ignored. */
    private static final List<String> LEVEL_KEYS = List.of(
            "at",
            "profile",
            "fraction",
            "units",
            "duration",
            "failProbability",
            "expectedFailures",
            "chanceOfNoFailures");

    /**
     * A test yet to run.
     *
     * @param study with what it leaves to the saved fit that its planning values come from
     * @param warnings what speaks against that fit, and the keys that the test has no use for
     */
    public record Stated(Study study, Experiment experiment, List<Warning> warnings) {

        public PlannedTest planned() {
            return kindOf(study, experiment).plannedTest().orElseThrow();
        }

        public Provenance provenance(List<Choice> otherModels) {
            Provenance provenance = Provenance.of(
                    study,
                    Stream.concat(Stream.of(experiment.model().choice()), otherModels.stream())
                            .toList());
            return study.has(CRITERION)
                    ? provenance.using(study.catalog()
                            .find(
                                    ExtensionPoint.CRITERION,
                                    experiment.criterion().name()))
                    : provenance;
        }
    }

    private final Study study;
    private Experiment experiment;

    private ExperimentKeys(Study study, Experiment experiment) {
        this.study = study;
        this.experiment = experiment;
    }

    public static Stated read(Study stated) {
        String layout = stated.choice(DataKeys.LAYOUT);
        if (ObservationHandlers.ofLayout(layout).plannedTest().isEmpty()) {
            throw stated.get(DataKeys.LAYOUT)
                    .fault(
                            "is " + layout + ", and tests are planned and simulated only for units that fail once.",
                            "Leave it out to plan for each system's first failure.");
        }
        Study study = AssumptionKeys.heldTo(stated, DURATION);
        Optional<SavedFit> pilot = AssumptionKeys.pilot(study);
        for (Key key : List.of(
                ModelKeys.MODEL,
                ModelKeys.STRESSES,
                ModelKeys.INTERACTIONS,
                ModelKeys.THRESHOLD,
                ModelKeys.FAILURE_LEVEL,
                ModelKeys.FAILURE_SHARE,
                ModelKeys.RANDOM_BY,
                ModelKeys.RANDOM_AFFECTS,
                Profiles.KEY,
                QuestionKeys.USE)) {
            if (pilot.isPresent() && !study.has(key) && pilot.get().study().has(key)) {
                study = study.with(key.name(), pilot.get().study().get(key));
            }
        }
        if (!study.has(RunKeys.TIME_UNIT)
                && pilot.filter(saved -> !saved.timeUnit().isEmpty()).isPresent()) {
            study = study.with(RunKeys.TIME_UNIT.name(), pilot.get().timeUnit());
        }
        study = ImpliedStresses.addTo(study);
        Assumptions assumed = AssumptionKeys.read(study);
        boolean statesGauge =
                Stream.of(DataKeys.LAYOUT, DataKeys.DIRECTION, DataKeys.INITIAL).anyMatch(study::has);
        ExperimentKeys reader = new ExperimentKeys(
                study,
                Experiment.of(
                                Fitting.model(study)
                                        .withGauge(
                                                pilot.isEmpty() || statesGauge
                                                        ? DataKeys.gauge(study)
                                                        : pilot.get()
                                                                .fit()
                                                                .model()
                                                                .gauge()),
                                pilot.map(SavedFit::fit).map(assumed::withFit).orElse(assumed))
                        .withUse(QuestionKeys.use(study))
                        .withAge(study.number(QuestionKeys.AGE)));
        reader.test();
        reader.design();
        reader.question();
        Map<String, Double> references = StressRules.references(study.catalog(), reader.experiment);
        if (!references.isEmpty()) {
            return read(ImpliedStresses.withReferences(study, references));
        }
        List<Warning> warnings =
                new ArrayList<>(pilot.map(ExperimentKeys::warnings).orElse(List.of()));
        warnings.addAll(kindOf(study, reader.experiment).unusedKeys(study));
        warnings.addAll(reader.unused().warnings());
        warnings.addAll(ConditionKeys.unusedProfiles(stated, reader.conditions()));
        return new Stated(study, reader.experiment, warnings);
    }

    private static ObservationHandler kindOf(Study study, Experiment experiment) {
        return ObservationHandlers.of(
                study.catalog().create(ExtensionPoint.MODEL, experiment.model().choice()));
    }

    private List<Condition> conditions() {
        return Stream.concat(
                        Stream.of(experiment.use()), experiment.given().stream().map(Experiment.Given::at))
                .toList();
    }

    private UnusedKeys unused() {
        UnusedKeys unused = new UnusedKeys(study)
                .addIf(
                        !study.has(CRITERION),
                        QuestionKeys.TIMES,
                        "A test is judged by a life quantile, or by the criterion 'fail-probability' with its 'time'.")
                .add(QuestionKeys.TARGET_LIFE, "A test is judged at the use condition.")
                .add(QuestionKeys.WITHOUT, "A test is of the product with all its causes.")
                .add(RepairKeys.TARGET_MTBF, "It is for a log of repairs.")
                .addIf(
                        experiment.model().random().isEmpty()
                                && kindOf(study, experiment)
                                        .plannedTest()
                                        .orElseThrow()
                                        .countsFailures(),
                        GROUPS,
                        "Without random effects, groups do not differ.");
        AssumptionKeys.addUnused(
                study,
                study.catalog().create(ExtensionPoint.MODEL, experiment.model().choice()),
                unused);
        return unused;
    }

    private static List<Warning> warnings(SavedFit pilot) {
        return pilot.warnings().stream()
                .map(warning ->
                        FitWarnings.about("the fit in " + pilot.file() + ", which gives the planning values", warning))
                .toList();
    }

    private void test() {
        experiment = study.has(UNITS) ? experiment.withUnits(study.whole(UNITS)) : experiment;
        experiment = study.has(DURATION) ? experiment.withDuration(study.number(DURATION)) : experiment;
        experiment = study.has(INSPECTIONS) ? experiment.withInspections((int) study.whole(INSPECTIONS)) : experiment;
        experiment = study.has(GROUPS) ? experiment.withGroups((int) study.whole(GROUPS)) : experiment;
        if (study.has(BUDGET)) {
            experiment = experiment.withBudget(new Experiment.Budget(
                    study.number(BUDGET),
                    study.get(UNIT_COST)
                            .need("A budget needs the cost of a unit: ", UNIT_COST.setting("AMOUNT"), ".")
                            .number(),
                    study.number(TIME_COST)));
        } else if (study.has(UNIT_COST) || study.has(TIME_COST)) {
            study.get(BUDGET).need("Costs need a budget to divide: ", BUDGET.setting("AMOUNT"), ".");
        }
        if (study.root().get("test").has("precision")) {
            experiment = experiment
                    .withPrecision(study.get(WITHIN).number(), study.number(PROBABILITY))
                    .withRule(Experiment.Rule.valueOf(
                            study.choice(RULE).toUpperCase(Locale.ROOT).replace('-', '_')));
        }
        study.get(RANGE).entries().forEach((written, value) -> {
            String name = ModelKeys.stressName(study, written);
            double[] ends = ModelKeys.isNumeric(study, name) ? value.numbers() : null;
            if (ends != null && (ends.length == 0 || ends.length > 2)) {
                throw value.fault("must be [LOW, HIGH].", "List set points under ", CANDIDATES.setting(), ".");
            }
            experiment = ends == null
                    ? experiment.withRange(name, value.texts())
                    : experiment.withRange(name, ends[0], ends[ends.length - 1]);
        });
    }

    private void design() {
        String kind = kindOfPlan();
        if (kind.equals("given")) {
            if (study.get(LEVELS).items().isEmpty()) {
                throw study.get(LEVELS).fault("is missing.", "List each level's 'at', with its 'units' or 'fraction'.");
            }
            study.get(LEVELS).items().forEach(this::given);
        } else if (study.has(LEVELS)) {
            experiment = experiment.withLevels((int) study.whole(LEVELS));
        }
        experiment = study.has(ROBUST)
                ? experiment.withHedging(
                        Experiment.Hedging.valueOf(study.choice(ROBUST).toUpperCase(Locale.ROOT)))
                : experiment;
        experiment = kind.equals("step") ? experiment.withStep() : experiment;
        if (kind.equals("optimal") && study.has(MIDDLE)) {
            throw study.get(MIDDLE).fault("belongs to 'kind: compromise'.");
        }
        if (kind.equals("compromise") || study.has(MIDDLE)) {
            experiment = experiment.withCompromise(study.number(MIDDLE));
        }
        study.get(CANDIDATES)
                .entries()
                .forEach((name, value) ->
                        experiment = experiment.withCandidates(ModelKeys.stressName(study, name), value.numbers()));
        experiment = study.has(FRACTIONS)
                ? experiment.withFractions(study.get(FRACTIONS).numbers())
                : experiment;
    }

    private String kindOfPlan() {
        if (study.has(KIND)) {
            return study.choice(KIND);
        }
        if (study.get(LEVELS).isList()) {
            return "given";
        }
        return study.has(MIDDLE) ? "compromise" : "optimal";
    }

    private void given(Value level) {
        Condition at = ConditionKeys.of(study, level.allow(LEVEL_KEYS).get("at"));
        at = level.has(ConditionKeys.PROFILE)
                ? at.under(Profiles.of(study).named(level.get(ConditionKeys.PROFILE)))
                : at;
        double duration = level.get("duration").number(Double.NaN);
        experiment = level.has("units")
                ? experiment.withGivenUnits(at, level.get("units").whole(UNITS.least(), UNITS.most()), duration)
                : experiment.withGivenShare(
                        at,
                        level.get("fraction")
                                .need("Give each level its 'fraction' or its 'units'.")
                                .number(),
                        duration);
    }

    /** Without a criterion, the plan is for the study's first quantile. */
    private void question() {
        if (study.has(CRITERION)) {
            experiment = experiment.withCriterion(Extensions.one(study, CRITERION));
        } else if (QuestionKeys.shares(study).length > 0) {
            experiment = experiment.withCriterion(Choice.of(BuiltIn.QUANTILE)
                    .with("p", QuestionKeys.questions(study).quantiles().get(0)));
        }
        study.get(SENSITIVITY).entries().forEach((name, value) -> {
            if (value.isMap()) {
                value.allow(List.of("use", "max"))
                        .entries()
                        .forEach((where, values) ->
                                experiment = experiment.withSensitivity(name + "." + where, values.numbers()));
            } else {
                experiment = experiment.withSensitivity(name, value.numbers());
            }
        });
    }
}
