package dev.perdure.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The one implementation of {@link Experiment}. Its fields change only in a fresh copy. */
final class ImmutableExperiment implements Experiment {

    private final Model model;
    private final Assumptions assumptions;
    private final Map<String, List<Double>> ranges = new LinkedHashMap<>();
    private final Map<String, List<String>> categories = new LinkedHashMap<>();
    private final Map<String, List<Double>> candidates = new LinkedHashMap<>();
    private final Map<String, List<Double>> sensitivity = new LinkedHashMap<>();
    private final List<Given> given = new ArrayList<>();
    private Condition use = Experiment.super.use();
    private Choice criterion = Experiment.super.criterion();
    private List<Double> fractions = Experiment.super.fractions();
    private long units = Experiment.super.units();
    private int inspections = Experiment.super.inspections();
    private int levels = Experiment.super.levels();
    private double duration = Experiment.super.duration();
    private double within = Experiment.super.within();
    private boolean stepped;
    private int groups;
    private double age;
    private Optional<Hedging> hedging = Optional.empty();
    private Optional<Budget> budget = Optional.empty();
    private Rule rule = Experiment.super.rule();
    private double middle = Experiment.super.middle();
    private double probability = Experiment.super.probability();

    ImmutableExperiment(Model model, Assumptions assumptions) {
        this.model = model;
        this.assumptions = assumptions;
    }

    private ImmutableExperiment with(Consumer<ImmutableExperiment> change) {
        ImmutableExperiment copy = new ImmutableExperiment(model, assumptions);
        copy.ranges.putAll(ranges);
        copy.categories.putAll(categories);
        copy.candidates.putAll(candidates);
        copy.sensitivity.putAll(sensitivity);
        copy.given.addAll(given);
        copy.use = use;
        copy.criterion = criterion;
        copy.fractions = fractions;
        copy.units = units;
        copy.inspections = inspections;
        copy.levels = levels;
        copy.duration = duration;
        copy.within = within;
        copy.middle = middle;
        copy.rule = rule;
        copy.stepped = stepped;
        copy.groups = groups;
        copy.age = age;
        copy.hedging = hedging;
        copy.budget = budget;
        copy.probability = probability;
        change.accept(copy);
        return copy;
    }

    private static List<Double> some(double[] values, String key) {
        if (values.length == 0) {
            throw Notice.of("bad-value", "'" + key + "' is an empty list.")
                    .about(key)
                    .mend("Give it at least one value.")
                    .badInput();
        }
        return Arrays.stream(values).distinct().boxed().toList();
    }

    @Override
    public Experiment withUse(Condition condition) {
        return with(copy -> copy.use = condition);
    }

    @Override
    public Experiment withAge(double survived) {
        return with(copy -> copy.age = Require.age(survived));
    }

    @Override
    public double age() {
        return age;
    }

    @Override
    public Experiment withUnits(long number) {
        return with(copy -> copy.units = Require.count(number, Ceilings.UNITS, "test.units"));
    }

    @Override
    public Experiment withDuration(double time) {
        return with(copy -> copy.duration = Require.positive(time, "test.duration"));
    }

    @Override
    public Experiment withInspections(int number) {
        return with(copy -> copy.inspections = (int) Require.count(number, Ceilings.INSPECTIONS, "test.inspections"));
    }

    @Override
    public Experiment withRange(String stress, double low, double high) {
        if (!(low <= high)) {
            throw Notice.of(
                            "bad-value",
                            "'test.range' of " + stress + " runs from " + Digits.exact(low) + " down to "
                                    + Digits.exact(high) + ".")
                    .about("test.range")
                    .mend("Give the lower end first.")
                    .badInput();
        }
        return with(copy -> copy.ranges.put(stress, List.of(low, high)));
    }

    @Override
    public Experiment withRange(String stress, List<String> names) {
        return with(copy -> copy.categories.put(stress, List.copyOf(names)));
    }

    @Override
    public Experiment withCriterion(Choice choice) {
        return with(copy -> copy.criterion = choice);
    }

    @Override
    public Experiment withPrecision(double share, double chance) {
        return with(copy -> {
            copy.within = Require.positive(share, "test.precision.within");
            copy.probability = Require.share(chance, "test.precision.probability");
        });
    }

    @Override
    public Experiment withLevels(int number) {
        return with(copy -> copy.levels = (int) Require.count(number, Ceilings.LEVELS, "design.levels"));
    }

    @Override
    public Experiment withCompromise(double share) {
        return with(copy -> copy.middle = Require.share(share, "design.middle"));
    }

    @Override
    public Experiment withCandidates(String stress, double... setPoints) {
        return with(copy -> copy.candidates.put(
                stress, some(setPoints, "design.candidates").stream().sorted().toList()));
    }

    @Override
    public Experiment withFractions(double... shares) {
        return with(copy -> copy.fractions = some(shares, "design.fractions").stream()
                .map(each -> Require.share(each, "design.fractions"))
                .toList());
    }

    @Override
    public Experiment withGivenShare(Condition at, double share, double time) {
        return withGiven(at, share, false, time);
    }

    @Override
    public Experiment withGivenUnits(Condition at, long number, double time) {
        return withGiven(at, (double) Require.count(number, Ceilings.UNITS, "design.levels.units"), true, time);
    }

    private ImmutableExperiment withGiven(Condition at, double size, boolean inUnits, double time) {
        return with(copy -> copy.given.add(new Given(
                at,
                Require.positive(size, "design.levels.fraction"),
                inUnits,
                Double.isNaN(time) || (time == 0 && model.gauge().destructive())
                        ? time
                        : Require.positive(time, "design.levels.duration"))));
    }

    @Override
    public Experiment withSensitivity(String name, double... values) {
        return with(copy -> copy.sensitivity.put(name, some(values, "sensitivity")));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Assumptions assumptions() {
        return assumptions;
    }

    @Override
    public Condition use() {
        return use;
    }

    @Override
    public long units() {
        return units;
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public int inspections() {
        return inspections;
    }

    @Override
    public Map<String, List<Double>> ranges() {
        return Collections.unmodifiableMap(ranges);
    }

    @Override
    public Map<String, List<String>> categories() {
        return Collections.unmodifiableMap(categories);
    }

    @Override
    public Choice criterion() {
        return criterion;
    }

    @Override
    public double within() {
        return within;
    }

    @Override
    public double probability() {
        return probability;
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public double middle() {
        return middle;
    }

    @Override
    public Map<String, List<Double>> candidates() {
        return Collections.unmodifiableMap(candidates);
    }

    @Override
    public List<Double> fractions() {
        return fractions;
    }

    @Override
    public List<Given> given() {
        return List.copyOf(given);
    }

    @Override
    public Map<String, List<Double>> sensitivity() {
        return Collections.unmodifiableMap(sensitivity);
    }

    @Override
    public Experiment withRule(Rule other) {
        return with(copy -> copy.rule = other);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public Experiment withStep() {
        return with(copy -> copy.stepped = true);
    }

    @Override
    public boolean isStepped() {
        return stepped;
    }

    @Override
    public Experiment withGroups(int number) {
        return with(copy -> copy.groups = (int) Require.count(number, Ceilings.UNITS, "test.groups"));
    }

    @Override
    public int groups() {
        return groups;
    }

    @Override
    public Experiment withHedging(Hedging kind) {
        return with(copy -> copy.hedging = Optional.of(kind));
    }

    @Override
    public Optional<Hedging> hedging() {
        return hedging;
    }

    @Override
    public Experiment withBudget(Budget money) {
        Require.positive(money.total(), "test.budget");
        Require.positive(money.perUnit(), "test.costs.unit");
        if (money.perTime() != 0) {
            Require.positive(money.perTime(), "test.costs.time");
        }
        return with(copy -> copy.budget = Optional.of(money));
    }

    @Override
    public Optional<Budget> budget() {
        return budget;
    }
}
