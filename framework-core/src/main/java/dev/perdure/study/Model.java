package dev.perdure.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A model as a study states it: the distribution or process, its stresses, and what is taken as known. */
public final class Model {
    private final Choice choice;
    private final List<Stress> stresses;
    private final Map<String, Double> fixed;
    private final OptionalDouble threshold;
    private final List<List<String>> interactions;

    private Model(
            Choice choice,
            List<Stress> stresses,
            Map<String, Double> fixed,
            OptionalDouble threshold,
            List<List<String>> interactions) {
        this.interactions = interactions;
        this.choice = choice;
        this.stresses = List.copyOf(stresses);
        this.fixed = Collections.unmodifiableMap(fixed);
        this.threshold = threshold;
    }

    /** The model of that name, without stresses. */
    public static Model of(String name) {
        return of(Choice.of(name));
    }

    /** The same, for a model with options. */
    public static Model of(Choice choice) {
        return new Model(choice, List.of(), Map.of(), OptionalDouble.empty(), List.of());
    }

    /** Another distribution or process, under the same stresses, fixed values and threshold. */
    public Model withChoice(Choice other) {
        return new Model(other, stresses, fixed, threshold, interactions);
    }

    /** With one more stress, which moves the accelerated parameters. */
    public Model withStress(String name, String relation) {
        return withStress(Stress.of(name, relation));
    }

    /** With one more stress. */
    public Model withStress(Stress stress) {
        List<Stress> more = new ArrayList<>(stresses);
        more.add(stress);
        return new Model(choice, more, fixed, threshold, interactions);
    }

    /** With the product of two stresses' terms, or with one's square, in the accelerated parameters. */
    public Model withInteraction(String stress, String other) {
        return new Model(
                choice,
                stresses,
                fixed,
                threshold,
                Stream.concat(interactions.stream(), Stream.of(List.of(stress, other)))
                        .toList());
    }

    /** The pairs of stresses whose terms are multiplied. */
    public List<List<String>> interactions() {
        return interactions;
    }

    /** With a parameter held at a natural-scale value, or a coefficient such as {@code mu:celsius} at its value. */
    public Model withFixed(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(fixed);
        more.put(name, value);
        return new Model(choice, stresses, more, threshold, interactions);
    }

    /** For degradation: with the change from a unit's start that counts as failure. */
    public Model withThreshold(double change) {
        return new Model(choice, stresses, fixed, OptionalDouble.of(change), interactions);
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
}
