package dev.perdure.internal.fit;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Setting;
import dev.perdure.api.SpecialCase;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests what a fit assumes against wider models. A test whose wider model cannot be fitted is left out. */
public final class ModelChecks {
    private static final int MOST_LEVELS = 30;
    private static final double SIGNIFICANT = 0.05;
    private static final String CONTAINS = "contains:";
    private static final String LEVEL = "tested level";

    private final Estimation fit;
    private final Regression regression;
    private final FitProblem problem;

    private ModelChecks(Estimation fit, FitProblem problem) {
        this.fit = fit;
        this.regression = fit.regression();
        this.problem = problem;
    }

    public static List<RatioTest> of(Estimation fit) {
        return fit.evidence()
                .map(Evidence::optimum)
                .filter(Optimum::isLikelihood)
                .map(optimum -> new ModelChecks(fit, optimum.problem()).all())
                .orElse(List.of());
    }

    /** For the tests that failed, and for each stress that seems to be good for the product. */
    public static List<Warning> warnings(Estimation fit, List<RatioTest> tests) {
        List<Warning> warnings = new ArrayList<>();
        for (RatioTest test : tests) {
            if (test.pValue() < SIGNIFICANT
                    && !test.name().startsWith("limit")
                    && !test.name().startsWith(CONTAINS)) {
                warnings.add(Warning.of(Notice.of(
                                test.name(),
                                "The data speaks against " + test.hypothesis() + " (p = " + Digits.of(test.pValue(), 2)
                                        + "), so extrapolation is doubtful.")
                        .about("stresses")
                        .mend(
                                test.name().equals("common-shape")
                                        ? List.of(
                                                "Look for a second failure mode, or let stress move that too with ",
                                                movingAll(fit),
                                                ".")
                                        : "Try another relation, or leave out the harshest level.")));
            }
        }
        Regression regression = fit.regression();
        for (int f = 0;
                f < regression.factors().size()
                        && fit.hasEstimate()
                        && fit.evidence().isPresent();
                f++) {
            DesignMatrix design = fit.evidence().get().problem().design();
            double[] low = design.varies() ? design.corner(0) : design.codes(0);
            double[] high = low.clone();
            low[f] = design.range(f)[0];
            high[f] = design.range(f)[1];
            Law mild = regression.place(low).law(fit.estimates().coefficients);
            double time = mild.quantile(Math.min(0.5, mild.cdf(1e300) / 2));
            if (!regression.factors().get(f).isCategory()
                    && (design.varies() || !isCompanion(design, f))
                    && regression.place(high).law(fit.estimates().coefficients).logCdf(time)
                            < mild.logCdf(time) - 1e-9) {
                warnings.add(Warning.of(Notice.of(
                                "stress-lengthens-life",
                                "In this fit, more "
                                        + regression.factors().get(f).name() + " gives a longer life.")
                        .about("stresses")
                        .mend("If it is meant to be a stress, check its column and units.")));
            }
        }
        return warnings;
    }

    private static Setting movingAll(Estimation fit) {
        Regression regression = fit.regression();
        FitProblem problem = fit.evidence().orElseThrow().problem();
        String names = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p) || problem.isFreeConstant(p))
                .mapToObj(regression.parameterNames()::get)
                .collect(Collectors.joining("+"));
        return new Setting("stresses", List.of(regression.factors().get(0).name(), "affects"), names);
    }

    /** Whether a stress rises with another, as a square does with its root: it then has no effect of its own to judge. */
    private static boolean isCompanion(DesignMatrix design, int factor) {
        int rows = Math.min(design.rows().size(), 200);
        List<double[]> rising = IntStream.range(0, rows)
                .mapToObj(design::codes)
                .sorted(Comparator.comparingDouble(codes -> codes[factor]))
                .toList();
        return IntStream.range(0, design.regression().factors().size())
                .anyMatch(other -> other != factor
                        && IntStream.range(1, rows)
                                .allMatch(i -> Math.signum(rising.get(i)[other] - rising.get(i - 1)[other])
                                        == Math.signum(rising.get(i)[factor] - rising.get(i - 1)[factor])));
    }

    private List<RatioTest> all() {
        List<RatioTest> tests = new ArrayList<>();
        for (int p : problem.limited()) {
            Parameter parameter = regression.parameters().get(p);
            double statistic = fit.estimates().atLimit().contains(p)
                    ? 0
                    : 2
                            * (fit.logLikelihood()
                                    - problem.fix(p, problem.linkedLimit(p))
                                            .supremum(
                                                    problem.design().isGrouped()
                                                            ? fit.estimates().coefficients
                                                            : null));
            // At the end of its range, half of all fits give a statistic of zero. A correlation goes with its spread.
            int df = problem.coordinates().size()
                    - problem.fix(p, problem.linkedLimit(p)).coordinates().size();
            tests.add(new RatioTest(
                    "limit:" + parameter.name(),
                    parameter.name() + " = " + Digits.exact(parameter.limit().orElseThrow()) + " ("
                            + parameter.limitMeaning() + ")",
                    statistic,
                    df,
                    statistic > 0
                            ? (Statistics.chiSquareTail(statistic, df)
                                            + (df > 1 ? Statistics.chiSquareTail(statistic, df - 1) : 0))
                                    / 2
                            : 1));
        }
        regression.model().specialCases().forEach(simpler -> against(simpler).ifPresent(tests::add));
        Rows rows = problem.sample(); // A level without failures has no location of its own to find.
        List<DesignMatrix.Group> levels = problem.design().groups(MOST_LEVELS).stream()
                .filter(level ->
                        rows.isDegradation() || Arrays.stream(level.rows).anyMatch(rows::isFailure))
                .toList();
        if (levels.size() > 1 && problem.design().varies()) {
            acrossProfiles(levels).ifPresent(tests::add);
        } else if (levels.size() > 1 && regression.model().sites().isEmpty()) {
            // Levels that share groups, or a path's start, cannot be fitted apart.
            if (!problem.design().isGrouped() && !(regression.unitModel() instanceof PathModel)) {
                commonShape(levels).ifPresent(tests::add);
            }
            relation(levels).ifPresent(tests::add);
        }
        return tests.stream().filter(test -> Double.isFinite(test.statistic())).toList();
    }

    /** Only for the model as it comes, since another law's parameters have other names. */
    private Optional<RatioTest> against(SpecialCase simpler) {
        Model study = regression.study();
        Optional<Offer<LifeModel>> offer = fit.catalog().offers(ExtensionPoint.MODEL).stream()
                .filter(each -> each.qualifiedName().equals(simpler.model())
                        || each.extension().name().equals(simpler.model()))
                .findFirst();
        if (offer.isEmpty()
                || !study.fixed().isEmpty()
                || study.stresses().stream()
                        .anyMatch(stress -> !stress.affects().isEmpty())) {
            return Optional.empty();
        }
        Regression other = new Fitter(fit.catalog(), Workers.ONE)
                .regression(study.withChoice(Choice.of(offer.get().qualifiedName())), problem.sample());
        double gain = fit.logLikelihood()
                - new FitProblem(new DesignMatrix(other, problem.sample()), problem.workers(), false).supremum(null);
        int more = regression.size() - other.size();
        String name = offer.get().extension().name();
        // Wolfe's rule for mixtures: twice the coefficients that are added, less the share.
        return Optional.of(
                simpler.regular()
                        ? test(CONTAINS + name, "the simpler law " + name, gain, more)
                        : test(
                                CONTAINS + name,
                                "the simpler law " + name + " (approximate)",
                                gain,
                                Math.max(1, 2 * (more - 1))));
    }

    private Model withoutStresses() {
        Model study = regression.study();
        Model plain = Model.of(study.choice());
        plain = study.threshold().isPresent()
                ? plain.withThreshold(study.threshold().getAsDouble())
                : plain;
        plain = study.failureLevel().isPresent()
                ? plain.withFailureLevel(study.failureLevel().getAsDouble())
                : plain;
        plain = study.random().map(plain::withRandom).orElse(plain);
        for (Map.Entry<String, Double> fixed : study.fixed().entrySet()) {
            int c = regression.names().indexOf(fixed.getKey());
            // A coefficient stays fixed only where no stress moves its parameter, which is then free at each level.
            plain = c >= 0 && !regression.isConstant(regression.parameterOf(c))
                    ? plain
                    : plain.withFixed(fixed.getKey(), fixed.getValue());
        }
        return plain;
    }

    private FitProblem problem(Model model, List<DesignMatrix.Group> levels) {
        List<String> names =
                IntStream.range(0, levels.size()).mapToObj(Integer::toString).toList();
        int[] levelOfRow = IntStream.range(0, levels.size())
                .flatMap(i -> Arrays.stream(levels.get(i).rows).map(row -> i))
                .toArray();
        Rows rows = problem.sample()
                .select(levels.stream()
                        .flatMapToInt(level -> Arrays.stream(level.rows))
                        .toArray())
                .withCategory(LEVEL, names, levelOfRow);
        return new FitProblem(
                        new DesignMatrix(new Fitter(fit.catalog(), Workers.ONE).regression(model, rows), rows),
                        problem.workers(),
                        false)
                .withNodes(problem.nodes());
    }

    private FitProblem freeByLevel(IntPredicate moved, List<DesignMatrix.Group> levels) {
        List<String> names = IntStream.range(0, regression.parameters().size())
                .filter(moved)
                .mapToObj(regression.parameterNames()::get)
                .toList();
        return problem(
                withoutStresses()
                        .withStress(Stress.of(LEVEL, CorePlugin.CATEGORY).affecting(names)),
                levels);
    }

    private Optional<RatioTest> commonShape(List<DesignMatrix.Group> all) {
        List<String> shapes = IntStream.range(0, regression.parameters().size())
                .filter(problem::isFreeConstant)
                .mapToObj(regression.parameterNames()::get)
                .toList();
        List<DesignMatrix.Group> levels = new ArrayList<>();
        double separate = 0;
        for (DesignMatrix.Group level : shapes.isEmpty() ? List.<DesignMatrix.Group>of() : all) {
            Ascent alone = Search.best(problem(withoutStresses(), List.of(level)), null);
            if (alone.climb().isPeak()) {
                separate += alone.value();
                levels.add(level);
            }
        }
        if (levels.size() < 2 || (long) levels.size() * regression.parameters().size() > Regression.MOST_COEFFICIENTS) {
            return Optional.empty();
        }
        double common = freeByLevel(p -> !regression.isConstant(p), levels).supremum(null);
        return Optional.of(test(
                "common-shape",
                "a common " + String.join(" and ", shapes) + " at " + levels.size() + " levels",
                separate - common,
                shapes.size() * (levels.size() - 1)));
    }

    private Optional<RatioTest> relation(List<DesignMatrix.Group> levels) {
        if ((long) levels.size() * regression.parameters().size() > Regression.MOST_COEFFICIENTS) {
            return Optional.empty();
        }
        FitProblem free = freeByLevel(p -> !regression.isConstant(p), levels);
        FitProblem related = problem(regression.study(), levels);
        int df = free.coordinates().size() - related.coordinates().size();
        String hypothesis = "the stress relation across " + levels.size() + " levels";
        if (problem.design().isGrouped()
                && df > 0
                && related.sample().size() == problem.sample().size()) {
            return Optional.of(test(
                    "stress-relation",
                    hypothesis,
                    free.supremum(byLevel(free.regression(), levels)) - fit.logLikelihood(),
                    df));
        }
        Ascent within = df > 0 ? Search.best(related, fit.estimates().coefficients) : null;
        return within == null || !within.climb().isPeak()
                ? Optional.empty()
                : Optional.of(test(
                        "stress-relation",
                        hypothesis,
                        free.supremum(problem.design().isGrouped() ? byLevel(free.regression(), levels) : null)
                                - within.value(),
                        df));
    }

    /** The fit's own values as coefficients of the model that is free at each level, where it is costly to start from afar. */
    private double[] byLevel(Regression free, List<DesignMatrix.Group> levels) {
        double[] start = new double[free.size()];
        double[] first = regression.place(levels.get(0).codes).linked(fit.estimates().coefficients);
        for (int c = 0; c < start.length; c++) {
            int p = free.parameterOf(c);
            int level = c - free.intercept(p);
            start[c] = level == 0
                    ? first[p]
                    : regression.place(levels.get(level).codes).linked(fit.estimates().coefficients)[p] - first[p];
        }
        return start;
    }

    /** Against a factor on life for each profile, which cumulative exposure and the relation should make needless. */
    private Optional<RatioTest> acrossProfiles(List<DesignMatrix.Group> levels) {
        Ascent within = Search.best(problem(regression.study(), levels), fit.estimates().coefficients);
        Ascent free = Search.best(
                problem(
                        regression
                                .study()
                                .withStress(Stress.of(LEVEL, CorePlugin.CATEGORY)
                                        .affecting(List.copyOf(regression.movedByStress()))),
                        levels),
                null);
        return within.isPeak() && free.isPeak()
                ? Optional.of(test(
                        "stress-relation",
                        "one stress relation for " + levels.size() + " profiles",
                        free.value() - within.value(),
                        levels.size() - 1))
                : Optional.empty();
    }

    private static RatioTest test(String name, String hypothesis, double gain, int df) {
        double statistic = gain < -1e-6 ? Double.NaN : Math.max(0, 2 * gain);
        return new RatioTest(
                name,
                hypothesis,
                statistic,
                df,
                Double.isNaN(statistic) ? statistic : Statistics.chiSquareTail(statistic, df));
    }
}
