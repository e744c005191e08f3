package dev.perdure.internal.plan;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.InputException;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.text.Digits;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The one implementation of {@link Experiment}. Its fields change only in a fresh copy. */
public final class Setup implements Experiment {
    public static final long MOST_UNITS = 1_000_000_000_000L;
    public static final int MOST_INSPECTIONS = 10_000;
    public static final int MOST_LEVELS = 30;

    /**
     * A level of a given plan.
     *
     * @param size its units, or its share of them
     */
    record Given(Condition at, double size, boolean inUnits, double duration) {}

    final Model model;
    final Beliefs beliefs;
    final Map<String, List<Double>> ranges = new LinkedHashMap<>();
    final Map<String, List<String>> categories = new LinkedHashMap<>();
    final Map<String, List<Double>> candidates = new LinkedHashMap<>();
    final Map<String, List<Double>> sensitivity = new LinkedHashMap<>();
    final List<Given> given = new ArrayList<>();
    Condition use = Condition.NONE;
    Choice criterion = Choice.of(CorePlugin.QUANTILE);
    List<Double> fractions = List.of();
    // Zero or NaN where not stated.
    long units;
    int inspections;
    int levels;
    double duration = Double.NaN;
    double within = Double.NaN;
    double middle = Double.NaN;
    double probability = 0.95;

    public Setup(Model model, Beliefs beliefs) {
        this.model = model;
        this.beliefs = beliefs;
    }

    private Setup with(Consumer<Setup> change) {
        Setup copy = new Setup(model, beliefs);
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
        copy.probability = probability;
        change.accept(copy);
        return copy;
    }

    public static double share(double value, String key) {
        if (!(value > 0 && value < 1)) {
            throw new InputException("'" + key + "' is " + Digits.exact(value) + ". It must be above 0 and below 1.");
        }
        return value;
    }

    public static double positive(double value, String key) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException("'" + key + "' is " + Digits.exact(value) + ". It must be above 0.");
        }
        return value;
    }

    public static long count(long value, long most, String key) {
        if (value < 1 || value > most) {
            throw new InputException(
                    "'" + key + "' is " + value + ". It must be from 1 to " + Digits.whole(most) + ".");
        }
        return value;
    }

    private static List<Double> some(double[] values, String key) {
        if (values.length == 0) {
            throw new InputException("'" + key + "' is an empty list. Give it at least one value.");
        }
        return Arrays.stream(values).distinct().boxed().toList();
    }

    public Model model() {
        return model;
    }

    public Condition use() {
        return use;
    }

    public int inspections() {
        return inspections;
    }

    public Choice criterion() {
        return criterion;
    }

    @Override
    public Setup withUse(Condition condition) {
        return with(copy -> copy.use = condition);
    }

    @Override
    public Setup withUnits(long number) {
        return with(copy -> copy.units = count(number, MOST_UNITS, "test.units"));
    }

    @Override
    public Setup withDuration(double time) {
        return with(copy -> copy.duration = positive(time, "test.duration"));
    }

    @Override
    public Setup withInspections(int number) {
        return with(copy -> copy.inspections = (int) count(number, MOST_INSPECTIONS, "test.inspections"));
    }

    @Override
    public Setup withRange(String stress, double low, double high) {
        if (!(low <= high)) {
            throw new InputException("'test.range' of " + stress + " runs from " + Digits.exact(low) + " down to "
                    + Digits.exact(high) + ". Give the lower end first.");
        }
        return with(copy -> copy.ranges.put(stress, List.of(low, high)));
    }

    @Override
    public Setup withRange(String stress, List<String> names) {
        return with(copy -> copy.categories.put(stress, List.copyOf(names)));
    }

    @Override
    public Setup withCriterion(Choice choice) {
        return with(copy -> copy.criterion = choice);
    }

    @Override
    public Setup withPrecision(double share, double chance) {
        return with(copy -> {
            copy.within = positive(share, "test.precision.within");
            copy.probability = share(chance, "test.precision.probability");
        });
    }

    @Override
    public Setup withLevels(int number) {
        return with(copy -> copy.levels = (int) count(number, MOST_LEVELS, "design.levels"));
    }

    @Override
    public Setup withCompromise(double share) {
        return with(copy -> copy.middle = share(share, "design.middle"));
    }

    @Override
    public Setup withCandidates(String stress, double... setPoints) {
        return with(copy -> copy.candidates.put(
                stress, some(setPoints, "design.candidates").stream().sorted().toList()));
    }

    @Override
    public Setup withFractions(double... shares) {
        return with(copy -> copy.fractions = some(shares, "design.fractions").stream()
                .map(each -> share(each, "design.fractions"))
                .toList());
    }

    @Override
    public Setup withGivenShare(Condition at, double share, double time) {
        return withGiven(at, share, false, time);
    }

    @Override
    public Setup withGivenUnits(Condition at, long number, double time) {
        return withGiven(at, (double) count(number, MOST_UNITS, "design.levels.units"), true, time);
    }

    private Setup withGiven(Condition at, double size, boolean inUnits, double time) {
        return with(copy -> copy.given.add(new Given(
                at,
                positive(size, "design.levels.fraction"),
                inUnits,
                Double.isNaN(time) ? time : positive(time, "design.levels.duration"))));
    }

    @Override
    public Setup withSensitivity(String name, double... values) {
        return with(copy -> copy.sensitivity.put(name, some(values, "sensitivity")));
    }

    /** The test's duration, or else the longest of a given plan's. */
    double longest() {
        double longest = Double.isNaN(duration)
                ? given.stream().mapToDouble(Given::duration).max().orElse(Double.NaN)
                : duration;
        if (Double.isNaN(longest)) {
            throw new InputException(
                    "'test.duration' is missing. Say how long the test can run, in the unit of time of the planning values.");
        }
        return longest;
    }

    /** The model, with the causes and category levels that this experiment mentions. */
    Regression regression(Catalog catalog) {
        Optional<Regression> earlier = Optional.ofNullable(beliefs.fit).map(Fitted::regression);
        List<String> causes = beliefs.causes.isEmpty()
                ? earlier.map(Regression::causes).orElseGet(this::causesInNames)
                : beliefs.causes;
        Regression regression = new Regression(catalog, model, causes, name -> {
            List<String> levelNames = new ArrayList<>(categories.getOrDefault(name, List.of()));
            Stream.concat(Stream.of(use), given.stream().map(Given::at))
                    .map(at -> at.values().get(name))
                    .filter(Objects::nonNull)
                    .forEach(value -> levelNames.add(value.toString()));
            earlier.ifPresent(fitted -> fitted.factors().stream()
                    .filter(factor -> factor.name().equals(name))
                    .forEach(factor -> levelNames.addAll(factor.levels())));
            return Levels.sort(levelNames);
        });
        if (regression.model() instanceof DegradationModel && inspections == 0) {
            throw new InputException(
                    "'test.inspections' is missing. A degradation test needs the number of equally spaced readings of each unit.");
        }
        return regression;
    }

    private List<String> causesInNames() {
        return Levels.sort(Stream.concat(beliefs.coefficients.keySet().stream(), beliefs.atUse.keySet().stream())
                .filter(name -> name.matches("[^:]+\\[.+](:.*)?"))
                .map(name -> name.substring(name.indexOf('[') + 1, name.lastIndexOf(']')))
                .toList());
    }
}
