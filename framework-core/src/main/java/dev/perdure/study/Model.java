package dev.perdure.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A model as a study states it: the distribution or process, its stresses, and what is taken as known. Immutable. */
public final class Model {
    // These change only in a fresh copy.
    private Choice choice;
    private List<Stress> stresses = List.of();
    private Map<String, Double> fixed = Map.of();
    private OptionalDouble threshold = OptionalDouble.empty();
    private OptionalDouble failureLevel = OptionalDouble.empty();
    private OptionalDouble failureShare = OptionalDouble.empty();
    private List<List<String>> interactions = List.of();
    private Optional<RandomEffects> random = Optional.empty();
    private Gauge gauge = Gauge.USUAL;
    private Priors priors = Priors.NONE;

    private Model(Choice choice) {
        this.choice = choice;
    }

    private Model with(Consumer<Model> change) {
        Model copy = new Model(choice);
        copy.stresses = stresses;
        copy.fixed = fixed;
        copy.threshold = threshold;
        copy.failureLevel = failureLevel;
        copy.failureShare = failureShare;
        copy.interactions = interactions;
        copy.random = random;
        copy.gauge = gauge;
        copy.priors = priors;
        change.accept(copy);
        return copy;
    }

    /** The model of that name, without stresses. */
    public static Model of(String name) {
        return of(Choice.of(name));
    }

    /** The same, for a model with options. */
    public static Model of(Choice choice) {
        return new Model(choice);
    }

    /** Another distribution or process, with all else the same. */
    public Model withChoice(Choice other) {
        return with(copy -> copy.choice = other);
    }

    /** With one more stress, which moves the accelerated parameters. */
    public Model withStress(String name, String relation) {
        return withStress(Stress.of(name, relation));
    }

    /** With one more stress. */
    public Model withStress(Stress stress) {
        return with(copy -> copy.stresses =
                Stream.concat(stresses.stream(), Stream.of(stress)).toList());
    }

    /** With these stresses in place of its own. */
    public Model withStresses(List<Stress> others) {
        return with(copy -> copy.stresses = List.copyOf(others));
    }

    /** With the product of two stresses' terms, or with one's square, in the accelerated parameters. */
    public Model withInteraction(String stress, String other) {
        return with(copy -> copy.interactions = Stream.concat(interactions.stream(), Stream.of(List.of(stress, other)))
                .toList());
    }

    /** The pairs of stresses whose terms are multiplied. */
    public List<List<String>> interactions() {
        return interactions;
    }

    /** With a parameter held at a natural-scale value, or a coefficient such as {@code mu:celsius} or {@code energy:celsius} at its value. */
    public Model withFixed(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(fixed);
        more.put(name, value);
        return with(copy -> copy.fixed = Collections.unmodifiableMap(more));
    }

    /** For degradation: with the change from a unit's start that counts as failure. */
    public Model withThreshold(double change) {
        return with(copy -> copy.threshold = OptionalDouble.of(change));
    }

    /** For degradation, in place of a threshold: with the reading that counts as failure. */
    public Model withFailureLevel(double reading) {
        return with(copy -> copy.failureLevel = OptionalDouble.of(reading));
    }

    /** For degradation, in place of a threshold: with the share of a unit's own start that counts as failure, as 0.7 for L70. */
    public Model withFailureShare(double share) {
        return with(copy -> copy.failureShare = OptionalDouble.of(share));
    }

    /** With groups of units that differ. Its lives are then those of a unit from a new group. */
    public Model withRandom(RandomEffects effects) {
        return with(copy -> copy.random = Optional.of(effects));
    }

    /** For degradation: with how wear is read. */
    public Model withGauge(Gauge how) {
        return with(copy -> copy.gauge = how);
    }

    /** With priors. A fit's estimates are then posterior medians, and its bounds the posterior's whatever method is asked for. */
    public Model withPriors(Priors known) {
        return with(copy -> copy.priors = known);
    }

    /** The priors. */
    public Priors priors() {
        return priors;
    }

    /** The distribution or process. */
    public Choice choice() {
        return choice;
    }

    /** The stresses. */
    public List<Stress> stresses() {
        return stresses;
    }

    /** The parameters and coefficients that are held. */
    public Map<String, Double> fixed() {
        return fixed;
    }

    /** The change that counts as failure. */
    public OptionalDouble threshold() {
        return threshold;
    }

    /** The reading that counts as failure. */
    public OptionalDouble failureLevel() {
        return failureLevel;
    }

    /** The share of its start at which a unit fails. */
    public OptionalDouble failureShare() {
        return failureShare;
    }

    /** The random effects that were asked for. A path with repeated readings has one without being asked. */
    public Optional<RandomEffects> random() {
        return random;
    }

    /** How wear is read. */
    public Gauge gauge() {
        return gauge;
    }
}
