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
import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.likelihood.RowSum;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.search.Search;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The groups of one data set, which share random effects. */
final class SharedEffects implements Sharing {
    /** Where the doubling of nodes starts, for one effect and for two. */
    private static final int NODES_ON_A_LINE = 9;

    private static final int NODES_ON_A_PLANE = 5;

    /** With fewer groups, only calibrated bounds hold their level. */
    private static final int FEW_GROUPS = 10;

    /** On Fisher's scale; a correlation beyond it, 0.987, is on its way to 1. */
    private static final double RUNAWAY_CORRELATION = 2.5;

    private final DesignMatrix design;
    private final Regression regression;
    private final ObservationKind kind;
    private final NormalEffects effects;
    private final Grouping groups;
    private final MarginalLikelihood.Level level;

    SharedEffects(DesignMatrix design, ObservationKind kind, NormalEffects effects) {
        this.design = design;
        this.regression = design.regression();
        this.kind = kind;
        this.effects = effects;
        this.groups = Grouping.of(design, kind);
        int[] intercepts = IntStream.range(0, effects.count())
                .map(effect -> regression.intercept(effects.affected(effect)))
                .toArray();
        this.level = new MarginalLikelihood.Level(effects, intercepts, regression.unitSize(), groups.members);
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
        return new MarginalLikelihood(rows, level, effects.count() == 1 ? NODES_ON_A_LINE : NODES_ON_A_PLANE);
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

    /** The effects' own parameters that are estimated. */
    private List<String> estimated() {
        double[] fixed = regression.fixed();
        return IntStream.range(level.first(), fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .mapToObj(c -> regression.layout().declared(c).name())
                .toList();
    }

    /** A spread is estimated from the groups as if they were the only observations. */
    @Override
    public void checkEstimable() {
        List<String> free = estimated();
        if (!free.isEmpty() && groups.size() < 2 + free.size()) {
            throw Notice.of(
                            "few-groups",
                            "The data has " + Words.count(groups.size(), "group") + " by " + groups.noun
                                    + ", and it takes at least " + (2 + free.size()) + " to say how groups differ.")
                    .mend(
                            "Give the spread from experience (",
                            Setting.of("fixed", free.get(0), "VALUE"),
                            ") or its range (",
                            Setting.of("priors", free.get(0), "LOW,HIGH"),
                            "), or compare these groups as a stress under the relation 'category'.")
                    .undetermined();
        }
    }

    @Override
    public Optional<Notice> diagnose(Ascent end) {
        int last = regression.size() - 1;
        double correlation =
                effects.count() == 2 && end.objective().coordinates().isFree(last) ? end.centred()[last] : 0;
        if (!(Math.abs(correlation) > RUNAWAY_CORRELATION)) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "no-maximum",
                        "The two random effects move as one: their correlation runs to "
                                + (correlation > 0 ? "1" : "-1") + ", so the data cannot determine both.")
                .mend(
                        "Keep one with ",
                        Setting.of("random.affects"),
                        ", or hold them apart with ",
                        Setting.of("fixed", regression.layout().declared(last).name(), "0"),
                        "."));
    }

    @Override
    public Optional<List<Object>> mend() {
        return groups.size() == design.rows().counts().units()
                        && regression.response().needsFailures()
                ? Optional.of(List.of(
                        "Each " + groups.noun
                                + " holds one unit, so their spread looks like that of the units. Leave out ",
                        Setting.of("random"),
                        ", or name larger groups."))
                : Optional.empty();
    }

    @Override
    public List<Warning> warnings(Bounds bounds) {
        if (groups.size() >= FEW_GROUPS
                || bounds.method() == Bounds.Method.CALIBRATED
                || estimated().isEmpty()) {
            return List.of();
        }
        return List.of(Warning.of(Notice.of(
                        "few-groups",
                        "With only " + Words.count(groups.size(), "group") + " by " + groups.noun
                                + ", the spread between them is rough and tends to be underrated, so these bounds are too narrow.")
                .mend("For a bound that will be signed, use ", Setting.of("intervals", "calibrated"), ".")));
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
        double[][] drawn = Stream.generate(
                        () -> regression.population().draw(regression.layout(), coefficients, random))
                .limit(groups.size())
                .toArray(double[][]::new);
        return row -> drawn[groups.of(row)];
    }

    private EmpiricalBayes ofGroup(Objective objective, int group) {
        return new EmpiricalBayes(new RowSum(design), level, objective, group);
    }

    private IntFunction<EmpiricalBayes> byRow(Objective objective) {
        Map<Integer, EmpiricalBayes> known = new HashMap<>();
        return row -> known.computeIfAbsent(groups.of(row), group -> ofGroup(objective, group));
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
                return ofRow.apply(row).of(ofNewUnit);
            }
        };
    }

    @Override
    public List<Answers.GroupEffect> effects(Objective objective, double[] typical) {
        List<double[]> own = objective
                .workers()
                .map(groups.size(), group -> ofGroup(objective, group).at(typical));
        List<Answers.GroupEffect> found = new ArrayList<>();
        for (int effect = 0; effect < effects.count(); effect++) {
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
