package dev.perdure.internal.search;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objectives of two data sets that share nothing, as one: the first one's coefficients, and then the second's. */
public final class IndependentSum implements LogDensity, Modality, Search {
    private final Objective first;
    private final Objective second;
    private final int split;

    private IndependentSum(Objective first, Objective second) {
        this.first = first;
        this.second = second;
        this.split = first.layout().size();
    }

    public static Objective of(Objective first, Objective second) {
        IndependentSum sum = new IndependentSum(first.inner(), second.inner());
        return new Objective(sum, first.coordinates().plus(second.coordinates()), sum, sum, first.workers(), false);
    }

    private double[] head(double[] both) {
        return Arrays.copyOf(both, split);
    }

    private double[] tail(double[] both) {
        return Arrays.copyOfRange(both, split, both.length);
    }

    private static Quadratic joined(Quadratic one, Quadratic other) {
        Quadratic sum = new Quadratic(
                one.value + other.value,
                Linear.joined(one.gradient, other.gradient),
                Linear.joined(one.curvature, other.curvature));
        sum.noise = one.noise + other.noise;
        return sum;
    }

    private static Quadratic nothing(Objective half) {
        int size = half.layout().size();
        return new Quadratic(0, new double[size], new double[size][size]);
    }

    @Override
    public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
        return joined(
                first.density().evaluate(head(centred), workers, slopes),
                second.density().evaluate(tail(centred), workers, slopes));
    }

    @Override
    public List<Quadratic> independentParts(double[] centred) {
        return Stream.concat(
                        first.density().independentParts(head(centred)).stream()
                                .map(part -> joined(part, nothing(second))),
                        second.density().independentParts(tail(centred)).stream()
                                .map(part -> joined(nothing(first), part)))
                .toList();
    }

    @Override
    public int nodes() {
        return Math.max(first.density().nodes(), second.density().nodes());
    }

    /** Each half by its own search, with whatever the whole has fixed. */
    @Override
    public Ascent best(Objective whole, double @Nullable [] hint) {
        double[] fixed = whole.coordinates().fixed();
        Ascent one = first.with(first.coordinates().fixing(head(fixed))).best(hint == null ? null : head(hint));
        Ascent other = second.with(second.coordinates().fixing(tail(fixed))).best(hint == null ? null : tail(hint));
        double[] held = Linear.joined(
                one.objective().coordinates().fixed(),
                other.objective().coordinates().fixed());
        return Ascent.from(whole.with(whole.coordinates().fixing(held)), Linear.joined(one.centred(), other.centred()));
    }

    @Override
    public List<double[]> starts() {
        List<double[]> ones = first.modality().starts();
        List<double[]> others = second.modality().starts();
        return IntStream.range(0, Math.max(ones.size(), others.size()))
                .mapToObj(i -> Linear.joined(ones.get(i % ones.size()), others.get(i % others.size())))
                .toList();
    }

    @Override
    public int size() {
        return first.modality().size() + second.modality().size();
    }

    @Override
    public boolean isUnimodal() {
        return first.modality().isUnimodal() && second.modality().isUnimodal();
    }

    @Override
    public boolean isRegular() {
        return first.modality().isRegular() && second.modality().isRegular();
    }

    @Override
    public boolean hasCompetingBranches() {
        return first.modality().hasCompetingBranches() || second.modality().hasCompetingBranches();
    }

    @Override
    public boolean hasSpikes() {
        return first.modality().hasSpikes() || second.modality().hasSpikes();
    }

    @Override
    public Optional<Notice> spike(double[] centred) {
        return first.modality().spike(head(centred)).or(() -> second.modality().spike(tail(centred)));
    }

    @Override
    public boolean mayHaveKink(double[] centred) {
        return first.modality().mayHaveKink(head(centred)) || second.modality().mayHaveKink(tail(centred));
    }

    @Override
    public boolean hasUnit(int parameter) {
        int own = first.layout().parameters().size();
        return parameter < own
                ? first.modality().hasUnit(parameter)
                : second.modality().hasUnit(parameter - own);
    }

    @Override
    public void tie(double[] fixed) {
        double[] one = head(fixed);
        double[] other = tail(fixed);
        first.modality().tie(one);
        second.modality().tie(other);
        System.arraycopy(Linear.joined(one, other), 0, fixed, 0, fixed.length);
    }
}
