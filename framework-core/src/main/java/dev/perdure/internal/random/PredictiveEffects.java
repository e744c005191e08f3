package dev.perdure.internal.random;

import dev.perdure.internal.fit.UnseenEffects;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.random.ConditionalEffects.Node;
import dev.perdure.internal.search.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The predictive distribution of normal effects, level by level from the outermost: given its data for a known group, and the
 * population's for a new one.
 */
final class PredictiveEffects implements UnseenEffects {
    /** Of a lattice, in standard deviations: on a line, and where nodes multiply. */
    private static final double FINE = 0.5;

    private static final double COARSE = 1.1;

    /** A known group's lattice starts at one of so many places, which leaves steps of under a tenth of a deviation. */
    private static final int SHIFTS = 12;

    /** Far below the step of a difference, since nodes come and go at this share. */
    private static final double NEGLIGIBLE = 1e-11;

    private final NestedEffects effects;
    private final Coordinates coordinates;
    private final long units;

    // Innermost first.
    private final List<MarginalLikelihood> levels;
    private final List<Grouping> groupings;

    /** For data of so many units. */
    PredictiveEffects(
            NestedEffects effects,
            List<MarginalLikelihood> levels,
            List<Grouping> groupings,
            Coordinates coordinates,
            long units) {
        this.effects = effects;
        this.levels = levels;
        this.groupings = groupings;
        this.coordinates = coordinates;
        this.units = units;
    }

    @Override
    public boolean hasSpread(double[] coefficients) {
        return !total(coefficients).isZero();
    }

    private NormalEffects.Mixing total(double[] coefficients) {
        return effects.total.mixing(effects.summed(coefficients), 0);
    }

    @Override
    public Division averaged(double[] coefficients) {
        List<Node> ofNew = population(total(coefficients), () -> 0.5);
        return new Divided(
                new Posteriors(coefficients, effects.dimensions() == 1 ? FINE : COARSE),
                () -> 0.5,
                nodes -> nodes,
                count -> ofNew);
    }

    @Override
    public Function<RandomGenerator, Division> sampler(double[] coefficients) {
        Posteriors posteriors = new Posteriors(coefficients, COARSE);
        return random -> new Divided(
                posteriors,
                () -> (random.nextInt(SHIFTS) + 0.5) / SHIFTS,
                nodes -> Lattice.multinomial(nodes, 1, random),
                count -> drawNew(coefficients, count, random));
    }

    /** New units share one group, but for any level at which every unit in the data is a group of its own. */
    private List<Node> drawNew(double[] coefficients, long count, RandomGenerator random) {
        List<Node> found = origin();
        for (int level = levels.size() - 1; level >= 0; level--) {
            NormalEffects.Mixing mixing = effects.mixing(effects.levels.get(level), coefficients);
            boolean isOwn = groupings.get(level).size() == units;
            found = within(
                    found,
                    outer -> Lattice.multinomial(
                            population(mixing, random::nextDouble),
                            isOwn ? Math.round(outer.share() * count) : 1,
                            random));
        }
        return found;
    }

    private List<Node> origin() {
        return List.of(new Node(1, new double[effects.total.count()]));
    }

    private List<Node> population(NormalEffects.Mixing mixing, DoubleSupplier shift) {
        double[][] across = mixing.isPlane() ? Lattice.rule(COARSE, shift.getAsDouble()) : new double[][] {{0, 1}};
        List<Node> nodes = new ArrayList<>();
        for (double[] inner : Lattice.rule(FINE, shift.getAsDouble())) {
            for (double[] outer : across) {
                double[] values = new double[effects.total.count()];
                Arrays.setAll(values, effect -> mixing.effect(effect, outer[0], inner[0]));
                nodes.add(new Node(inner[1] * outer[1], values));
            }
        }
        return nodes;
    }

    /** Each outer node divided further. */
    private static List<Node> within(List<Node> outer, Function<Node, List<Node>> inner) {
        List<Node> found = new ArrayList<>();
        for (Node round : outer) {
            for (Node own : inner.apply(round)) {
                // A share that is NaN stays, to show in the result.
                if (!(round.share() * own.share() < NEGLIGIBLE)) {
                    found.add(new Node(round.share() * own.share(), Linear.plus(round.effects(), 1, own.effects())));
                }
            }
        }
        return found;
    }

    private double[] shifted(double[] coefficients, Node node) {
        double[] shifted = coefficients.clone();
        int[] intercepts = levels.get(0).level().intercepts();
        IntStream.range(0, intercepts.length).forEach(a -> shifted[intercepts[a]] += node.effects()[a]);
        return shifted;
    }

    private double[] withoutSpread(double[] coefficients) {
        double[] plain = coefficients.clone();
        for (NormalEffects level : effects.levels) {
            int start = effects.start(level, plain.length);
            Arrays.fill(plain, start, start + level.count(), Double.NEGATIVE_INFINITY);
        }
        effects.dropCorrelations(plain);
        return plain;
    }

    /** A group's lattice, moved along each axis, given the effects of the groups round it. */
    private record Request(Group group, List<Double> shifts, List<Double> outer) {}

    private record Group(int level, int number) {}

    /** What groups' data say of their effects, at one set of coefficients. Thread-safe. */
    private final class Posteriors {
        private final double[] plain;
        private final double[] centred;
        private final double spacing;

        // Each node of an outer group takes an integral for each group inside it.
        private final Map<Request, List<Node>> ofOuterGroups = new ConcurrentHashMap<>();

        Posteriors(double[] coefficients, double spacing) {
            this.plain = withoutSpread(coefficients);
            this.centred = coordinates.centredOf(coefficients);
            this.spacing = spacing;
        }

        List<Node> of(Group group, List<Double> shifts, Node outer) {
            Supplier<List<Node>> integral = () -> {
                Iterator<Double> shift = shifts.iterator();
                return levels.get(group.level)
                        .blocks(false)
                        .posterior(group.number, shifted(centred, outer), () -> Lattice.rule(spacing, shift.next()));
            };
            return group.level == 0
                    ? integral.get()
                    : ofOuterGroups.computeIfAbsent(
                            new Request(
                                    group,
                                    shifts,
                                    Arrays.stream(outer.effects()).boxed().toList()),
                            key -> integral.get());
        }
    }

    /** Works a group out when it is first asked for, since one without survivors never is. */
    private final class Divided implements Division {
        private final Posteriors posteriors;
        private final DoubleSupplier shift;
        private final UnaryOperator<List<Node>> choice;
        private final LongFunction<List<Node>> ofNew;
        private final Map<Group, List<Node>> known = new HashMap<>();

        Divided(
                Posteriors posteriors,
                DoubleSupplier shift,
                UnaryOperator<List<Node>> choice,
                LongFunction<List<Node>> ofNew) {
            this.posteriors = posteriors;
            this.shift = shift;
            this.choice = choice;
            this.ofNew = ofNew;
        }

        private List<Node> nodes(int row, int level) {
            if (level == levels.size()) {
                return origin();
            }
            Group group = new Group(level, groupings.get(level).of(row));
            List<Node> found = known.get(group);
            if (found == null) {
                List<Double> shifts = DoubleStream.generate(shift)
                        .limit(effects.total.count())
                        .boxed()
                        .toList();
                found = within(nodes(row, level + 1), outer -> choice.apply(posteriors.of(group, shifts, outer)));
                known.put(group, found);
            }
            return found;
        }

        private List<Part> parts(List<Node> nodes) {
            return nodes.stream()
                    .map(node -> new Part(node.share(), shifted(posteriors.plain, node)))
                    .toList();
        }

        @Override
        public List<Part> ofRow(int row) {
            return parts(nodes(row, 0));
        }

        @Override
        public List<Part> ofNew(long count) {
            return parts(ofNew.apply(count));
        }
    }
}
