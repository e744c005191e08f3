package dev.perdure.internal.random;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.fit.UnseenEffects;
import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.likelihood.RowSum;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.search.Search;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The groups of one data set, which share random effects. */
final class SharedEffects implements Sharing {
    /** Where the doubling of nodes starts, for one variable and for more. */
    private static final int NODES_ON_A_LINE = 9;

    private static final int NODES_IN_SPACE = 5;

    /** On Fisher's scale; a correlation beyond it, 0.987, is on its way to 1. */
    private static final double RUNAWAY_CORRELATION = 2.5;

    private final DesignMatrix design;
    private final Regression regression;
    private final ObservationKind kind;
    private final NestedEffects effects;

    // Innermost first.
    private final List<Grouping> groupings;
    private final List<MarginalLikelihood.Level> levels = new ArrayList<>();

    /** The outermost groups, which are what is independent. */
    private final Grouping groups;

    SharedEffects(DesignMatrix design, ObservationKind kind, NestedEffects effects) {
        this.design = design;
        this.regression = design.regression();
        this.kind = kind;
        this.effects = effects;
        this.groupings = Grouping.of(design, kind);
        this.groups = groupings.get(groupings.size() - 1);
        int[] intercepts = IntStream.range(0, effects.total.count())
                .map(effect -> regression.intercept(effects.total.affected(effect)))
                .toArray();
        for (int i = 0; i < groupings.size(); i++) {
            NormalEffects level = effects.levels.get(i);
            levels.add(new MarginalLikelihood.Level(
                    level,
                    intercepts,
                    effects.start(level, regression.size()),
                    i == 0 ? groupings.get(0).members : groupings.get(i).holding(groupings.get(i - 1))));
        }
    }

    /** The integrals, each round the one before. */
    private List<MarginalLikelihood> integrals(BlockSum rows, int nodes) {
        List<MarginalLikelihood> integrals = new ArrayList<>();
        for (MarginalLikelihood.Level level : levels) {
            integrals.add(new MarginalLikelihood(
                    integrals.isEmpty() ? rows : integrals.get(integrals.size() - 1), level, nodes));
        }
        return integrals;
    }

    private ConditionalEffects conditional(Objective objective) {
        return new ConditionalEffects(
                integrals(new RowSum(design), objective.density().nodes()), groupings);
    }

    @Override
    public Sharing of(DesignMatrix other) {
        return NormalPopulation.sharing(other, kind);
    }

    @Override
    public boolean isIndependent() {
        return false;
    }

    @Override
    public long independentParts(long events) {
        return groups.size();
    }

    @Override
    public LogDensity over(BlockSum rows) {
        return integrals(rows, effects.dimensions() == 1 ? NODES_ON_A_LINE : NODES_IN_SPACE)
                .get(levels.size() - 1);
    }

    @Override
    public Search search() {
        return new VarianceComponentSearch(effects);
    }

    @Override
    public void checkWeights(IntToDoubleFunction factor) {
        for (int row = 0; row < design.rows().size(); row++) {
            if (factor.applyAsDouble(row) != factor.applyAsDouble(groups.members[groups.of(row)][0])) {
                Combinations.check(Feature.ROW_ESTIMATOR, regression.features());
            }
        }
    }

    /** A level's own parameters that are estimated. */
    private List<String> estimated(MarginalLikelihood.Level level) {
        double[] fixed = regression.fixed();
        return IntStream.range(level.first(), level.first() + level.effects().size())
                .filter(c -> Double.isNaN(fixed[c]))
                .mapToObj(c -> regression.layout().declared(c).name())
                .toList();
    }

    /** A spread is estimated from its groups as if they were the only observations, and each group round them uses one up. */
    @Override
    public void checkEstimable() {
        for (int i = levels.size() - 1; i >= 0; i--) {
            List<String> free = estimated(levels.get(i));
            Grouping own = groupings.get(i);
            int needed = 1
                    + free.size()
                    + (i + 1 < levels.size() ? groupings.get(i + 1).size() : 1);
            if (!free.isEmpty() && own.size() < needed) {
                throw Notice.of(
                                "few-groups",
                                "The data has " + Words.count(own.size(), "group") + " by " + own.noun
                                        + ", and it takes at least " + needed + " to say how groups differ"
                                        + (i + 1 < levels.size()
                                                ? " within those by " + groupings.get(i + 1).noun + "."
                                                : "."))
                        .mend(
                                "Give the spread from experience (",
                                Setting.of("fixed", free.get(0), "VALUE"),
                                ") or its range (",
                                Setting.of("priors", free.get(0), "LOW,HIGH"),
                                "), or compare these groups as a stress under the relation 'category'.")
                        .undetermined();
            }
        }
    }

    @Override
    public Optional<Notice> diagnose(Ascent end) {
        double[] centred = end.centred();
        return levels.stream()
                .filter(level -> level.effects().count() == 2)
                .map(level -> level.first() + 2)
                .filter(c -> end.objective().coordinates().isFree(c) && Math.abs(centred[c]) > RUNAWAY_CORRELATION)
                .findFirst()
                .map(c -> Notice.of(
                                "no-maximum",
                                "The two random effects move as one: their correlation runs to "
                                        + (centred[c] > 0 ? "1" : "-1") + ", so the data cannot determine both.")
                        .mend(
                                "Keep one with ",
                                Setting.of("random.affects"),
                                ", or hold them apart with ",
                                Setting.of(
                                        "fixed", regression.layout().declared(c).name(), "0"),
                                "."));
    }

    @Override
    public Optional<List<Object>> mend() {
        Grouping innermost = groupings.get(0);
        return innermost.size() == design.rows().counts().units()
                        && regression.response().needsFailures()
                ? Optional.of(List.of(
                        "Each " + innermost.noun
                                + " holds one unit, so their spread looks like that of the units. Leave out ",
                        Setting.of("random"),
                        ", or name larger groups."))
                : Optional.empty();
    }

    @Override
    public List<Warning> warnings(Bounds bounds) {
        double coverage = GroupCoverage.of(groups.size(), bounds.method());
        if (coverage >= GroupCoverage.HOLDS
                || estimated(levels.get(levels.size() - 1)).isEmpty()) {
            return List.of();
        }

        return List.of(Warning.of(Notice.of(
                        "few-groups",
                        "With only " + Words.count(groups.size(), "group") + " by " + groups.noun
                                + ", the spread between them is rough and tends to be underrated, so these bounds are too narrow: a 95% lower bound on an early life may hold only "
                                + Digits.percent(Math.round(100 * coverage) / 100.0) + " of the time.")
                .mend("For bounds that hold, fit with ", Setting.of("intervals", "auto"), ".")));
    }

    /** Groups are what is independent. */
    @Override
    public Optional<double[]> randomWeights(RandomGenerator random) {
        double[] weights = DoubleStream.generate(random::nextExponential)
                .limit(groups.size())
                .toArray();
        return Optional.of(IntStream.range(0, design.rows().size())
                .mapToDouble(row -> weights[groups.of(row)])
                .toArray());
    }

    @Override
    public IntFunction<double[]> draw(double[] coefficients, RandomGenerator random) {
        IntFunction<double[]> ofRow = row -> coefficients;
        for (int i = levels.size() - 1; i >= 0; i--) {
            Grouping own = groupings.get(i);
            IntFunction<double[]> outer = ofRow;
            int depth = levels.size() - 1 - i;
            List<double[]> drawn = Arrays.stream(own.members)
                    .map(rows -> regression.population().draw(regression.layout(), outer.apply(rows[0]), depth, random))
                    .toList();
            ofRow = row -> drawn.get(own.of(row));
        }
        return ofRow;
    }

    /** Of the innermost groups. */
    private IntFunction<EmpiricalBayes> byRow(Objective objective) {
        ConditionalEffects conditional = conditional(objective);
        Coordinates coordinates = objective.coordinates();
        Map<Integer, EmpiricalBayes> known = new HashMap<>();
        return row -> known.computeIfAbsent(
                groupings.get(0).of(row),
                group -> new EmpiricalBayes(
                        typical -> conditional.coefficients(row, 0, typical, coordinates.centredOf(typical)),
                        typical -> conditional.of(row, 0, coordinates.centredOf(typical)),
                        levels.get(0),
                        coordinates));
    }

    @Override
    public OwnGroups ownGroups(Objective objective) {
        IntFunction<EmpiricalBayes> ofRow = byRow(objective);
        return new OwnGroups() {
            @Override
            public double[] coefficients(int row, double[] typical) {
                return ofRow.apply(row).at(typical);
            }

            @Override
            public Quantity quantity(int row, Quantity ofNewUnit) {
                return ofNewUnit.changed(ofRow.apply(row)::of);
            }
        };
    }

    @Override
    public Optional<UnseenEffects> unseen(Objective objective) {
        return Optional.of(new PredictiveEffects(
                effects,
                integrals(new RowSum(design), objective.density().nodes()),
                groupings,
                objective.coordinates(),
                design.rows().counts().units()));
    }

    @Override
    public List<Answers.GroupEffect> effects(Objective objective, double[] typical) {
        ConditionalEffects conditional = conditional(objective);
        double[] centred = objective.coordinates().centredOf(typical);
        List<double[]> own = objective
                .workers()
                .map(
                        groups.size(),
                        group -> conditional.coefficients(
                                groups.members[group][0], levels.size() - 1, typical, centred));
        MarginalLikelihood.Level level = levels.get(0);
        List<Answers.GroupEffect> found = new ArrayList<>();
        for (int effect = 0; effect < effects.total.count(); effect++) {
            int c = level.intercepts()[effect];
            for (int group = 0; group < own.size(); group++) {
                found.add(new Answers.GroupEffect(
                        groups.names.get(group),
                        regression.layout().declared(c).name(),
                        own.get(group)[c] - typical[c],
                        Math.exp(own.get(group)[level.first() + effect])));
            }
        }
        return found;
    }
}
