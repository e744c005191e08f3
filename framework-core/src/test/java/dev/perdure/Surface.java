package dev.perdure;

import static dev.perdure.BruteForce.inverse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.bounds.NormalApproximation;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.CoefficientLayout;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.BoundarySearch;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.internal.search.Modality;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.search.Ridges;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A made-up objective without any rows: a formula in a few coefficients, and what a search is told about it. */
public final class Surface {
    /** What may be known of an objective beforehand. */
    public enum Trait {
        UNIMODAL,
        REGULAR,
        SCATTERED,
        COMPETING,
        KINKED,
        COSTLY,
        HAS_UNITS,
        QUICK
    }

    private final Function<Jet[], Jet> height;
    private final List<double[]> starts = new ArrayList<>();
    private final Map<Integer, Parameter> parameters = new TreeMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<Integer, Integer> passes = new ConcurrentHashMap<>();
    private Optional<Predicate<double[]>> spikes = Optional.empty();
    private Function<Jet[], Jet> ofSample;
    private int terms = 1;

    private Surface(Function<Jet[], Jet> height, double[] start) {
        this.height = height;
        this.ofSample = height;
        starts.add(start);
        IntStream.range(0, start.length).forEach(c -> parameters.put(c, Parameter.of("p" + c, Link.IDENTITY)));
    }

    /** Each coefficient is a parameter without a link. */
    public static Surface of(Function<Jet[], Jet> height, double... start) {
        return new Surface(height, start);
    }

    public Surface alsoFrom(double... start) {
        starts.add(start);
        return this;
    }

    public Surface logarithmic(int coefficient) {
        parameters.put(coefficient, Parameter.of("p" + coefficient, Link.LOG));
        return this;
    }

    public Surface accelerated(int coefficient) {
        parameters.put(coefficient, Parameter.of("p" + coefficient, Link.LOG, Parameter.Acceleration.LOG_LIFE));
        return this;
    }

    /** The coefficient may reach the infinity on that side. */
    public Surface limited(int coefficient, double side) {
        parameters.put(
                coefficient,
                Parameter.of("p" + coefficient, side < 0 ? Link.LOG : Link.LOGIT)
                        .withLimit(side < 0 ? 0 : 1, ""));
        return this;
    }

    /** The coefficient is a slope of the parameter before it. */
    public Surface slope(int coefficient) {
        parameters.remove(coefficient);
        return this;
    }

    public Surface that(Trait... known) {
        traits.addAll(List.of(known));
        return this;
    }

    public Surface withSpikeWhere(Predicate<double[]> spike) {
        spikes = Optional.of(spike);
        return this;
    }

    /** It is a sum of so many terms, and any sample of them has this other formula. */
    public Surface ofTerms(int count, Function<Jet[], Jet> sample) {
        terms = count;
        ofSample = sample;
        return this;
    }

    /** How often the whole has been evaluated. */
    public int passes() {
        return passesOver(terms);
    }

    /** The same for a sample of that size. */
    public int passesOver(int size) {
        return passes.getOrDefault(size, 0);
    }

    public Objective objective() {
        int size = starts.get(0).length;
        List<List<String>> slopes = new ArrayList<>();
        for (int c = 0; c < size; c++) {
            if (parameters.containsKey(c)) {
                slopes.add(new ArrayList<>());
            } else {
                slopes.get(slopes.size() - 1).add("x" + c);
            }
        }
        CoefficientLayout layout = new CoefficientLayout("surface", List.copyOf(parameters.values()), slopes);
        Coordinates coordinates = new Coordinates(
                layout, new double[size], filled(size, 1), filled(size, Double.NaN), filled(slopes.size(), 1));
        return new Objective(
                new Density(height, terms),
                coordinates,
                new Shape(),
                BoundarySearch.INSTANCE,
                Workers.ONE,
                !traits.contains(Trait.QUICK));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    /** The end of a search without a hint. */
    public Ascent top() {
        Objective objective = objective();
        return Ridges.unmasked(objective, objective.best(null));
    }

    public Ascent topFrom(double... hint) {
        return objective().best(hint);
    }

    /** The maximum with its covariance. Passes count from here. */
    public NormalApproximation estimates() {
        Ascent top = top();
        assertThat(top.isPeak()).as("a maximum").isTrue();
        passes.clear();
        return new NormalApproximation(
                top.coefficients(),
                top.objective().coordinates().covariance(inverse(top.climb().curvature)),
                top.value());
    }

    /** A formula as a quantity, whose working scale is its own. */
    public static Quantity quantity(Function<Jet[], Jet> formula) {
        return quantity(formula, working -> working);
    }

    public static Quantity quantity(Function<Jet[], Jet> formula, DoubleUnaryOperator natural) {
        return new Quantity(at -> formula.apply(variables(at)).value(), at -> expanded(formula, at).gradient, natural);
    }

    private static Jet[] variables(double[] at) {
        return IntStream.range(0, at.length)
                .mapToObj(c -> Jet.variable(at[c], c, at.length))
                .toArray(Jet[]::new);
    }

    private static Quadratic expanded(Function<Jet[], Jet> formula, double[] at) {
        Jet jet = formula.apply(variables(at));
        Quadratic there = new Quadratic(jet.value(), new double[at.length], new double[at.length][at.length]);
        for (int c = 0; c < at.length; c++) {
            there.gradient[c] = jet.first(c);
            for (int d = 0; d < at.length; d++) {
                there.curvature[c][d] = -jet.second(c, d);
            }
        }
        return there;
    }

    public static Jet square(Jet x) {
        return x.times(x);
    }

    /** A bell of height 1 and width 1, which is 0 at either infinity. */
    public static Jet bell(Jet x, double centre) {
        return Double.isInfinite(x.value())
                ? Jet.constant(0)
                : square(x.minus(centre)).times(-0.5).exp();
    }

    /** It rises from 0 to 1, which it reaches at the infinities. */
    public static Jet logistic(Jet x) {
        double value = 1 / (1 + Math.exp(-x.value()));
        double slope = value / (1 + Math.exp(x.value()));
        return x.apply(value, slope, slope * (1 - 2 * value));
    }

    private final class Density implements LogDensity {
        private final Function<Jet[], Jet> formula;
        private final int size;

        Density(Function<Jet[], Jet> formula, int size) {
            this.formula = formula;
            this.size = size;
        }

        @Override
        public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
            passes.merge(size, 1, Integer::sum);
            return expanded(formula, centred);
        }

        @Override
        public int terms() {
            return size;
        }

        @Override
        public LogDensity thinned(int kept) {
            return new Density(ofSample, kept);
        }

        @Override
        public int nodes() {
            return traits.contains(Trait.COSTLY) ? 1 : 0;
        }
    }

    private final class Shape implements Modality {
        @Override
        public List<double[]> starts() {
            return starts;
        }

        @Override
        public int size() {
            return terms;
        }

        @Override
        public boolean isUnimodal() {
            return traits.contains(Trait.UNIMODAL);
        }

        @Override
        public boolean isRegular() {
            return traits.contains(Trait.REGULAR);
        }

        @Override
        public boolean isScattered() {
            return traits.contains(Trait.SCATTERED);
        }

        @Override
        public boolean hasCompetingBranches() {
            return traits.contains(Trait.COMPETING);
        }

        @Override
        public boolean mayHaveKink(double[] centred) {
            return traits.contains(Trait.KINKED);
        }

        @Override
        public boolean hasUnit(int parameter) {
            return traits.contains(Trait.HAS_UNITS);
        }

        @Override
        public boolean hasSpikes() {
            return spikes.isPresent();
        }

        @Override
        public Optional<Notice> spike(double[] centred) {
            return spikes.filter(spike -> spike.test(centred)).map(spike -> Notice.of("spike", "It is a spike."));
        }
    }
}
