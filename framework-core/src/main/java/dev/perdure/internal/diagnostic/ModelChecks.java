package dev.perdure.internal.diagnostic;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Sample;
import dev.perdure.api.SpecialCase;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.CoefficientLayout;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tests what a fit assumes against wider models. A test whose wider model cannot be fitted is left out. */
public final class ModelChecks {
    static final String COMMON_SHAPE = "common-shape";

    /** More levels than this hold too few units each for a test of one against another. */
    private static final int MOST_LEVELS = 30;

    private static final String RELATION = "stress-relation";
    static final String LIMIT = "limit:";
    private static final String CONTAINS = "contains:";
    private static final String LEVEL = "tested level";

    private final Estimation fit;
    private final Regression regression;
    private final FitProblem problem;
    private final Objective objective;

    private ModelChecks(Estimation fit, FitProblem problem) {
        this.fit = fit;
        this.regression = fit.regression();
        this.problem = problem;
        this.objective = problem.objective();
    }

    public static List<RatioTest> of(Estimation fit) {
        return fit.optimum()
                .filter(Optimum::isLikelihood)
                .map(optimum -> new ModelChecks(fit, optimum.problem()).all())
                .orElse(List.of());
    }

    /** Whether failing a test speaks for the model that was fitted. */
    static boolean isOfSimplerModel(RatioTest test) {
        return test.name().startsWith(LIMIT) || test.name().startsWith(CONTAINS);
    }

    private List<RatioTest> all() {
        List<RatioTest> tests = new ArrayList<>();
        objective.limited().forEach(p -> tests.add(atLimit(p)));
        regression.model().specialCases().forEach(simpler -> against(simpler).ifPresent(tests::add));
        Rows rows = problem.sample();
        // A level of survivors or unaged units alone has no location of its own to find.
        List<DesignMatrix.Group> levels = problem.design().levels(MOST_LEVELS).stream()
                .filter(level -> Arrays.stream(level.rows)
                        .anyMatch(row -> rows.kind(row) != Sample.Kind.RIGHT
                                && (rows.time(row) > 0 || regression.model().plainTime())))
                .toList();
        if (levels.size() > 1 && problem.design().varies()) {
            acrossProfiles(levels).ifPresent(tests::add);
        } else if (levels.size() > 1
                && regression.model().sites().isEmpty()
                && regression.covariates().isEmpty()) {
            // Levels that share anything cannot be fitted apart.
            if (problem.sharing().isIndependent() && problem.kind().levelsStandApart()) {
                commonShape(levels).ifPresent(tests::add);
            }
            relation(levels).ifPresent(tests::add);
        }
        return tests.stream().filter(test -> Double.isFinite(test.statistic())).toList();
    }

    /** At the end of its range, half of all fits give a statistic of zero (Self and Liang). A correlation goes with its spread. */
    private RatioTest atLimit(int p) {
        Parameter parameter = regression.parameters().get(p);
        Objective edge = objective.atLimit(p);
        double[] hint = objective.isCostly() ? fit.estimates().coefficients : null;
        double statistic = fit.estimates().atLimit().contains(p) ? 0 : 2 * (fit.logLikelihood() - edge.supremum(hint));
        int df = objective.coordinates().size() - edge.coordinates().size();
        double fewer = df > 1 && statistic > 0 ? Statistics.chiSquareTail(statistic, df - 1) : 0;
        return new RatioTest(
                LIMIT + parameter.name(),
                parameter.name() + " = " + Digits.exact(parameter.limit().orElseThrow()) + " ("
                        + parameter.limitMeaning() + ")",
                statistic,
                df,
                statistic > 0 ? (Statistics.chiSquareTail(statistic, df) + fewer) / 2 : 1);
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
        Objective other = objective(study.withChoice(Choice.of(offer.get().qualifiedName())), problem.sample());
        double gain = fit.logLikelihood() - other.supremum(null);
        int more = regression.size() - other.layout().size();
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
        plain = study.failureShare().isPresent()
                ? plain.withFailureShare(study.failureShare().getAsDouble())
                : plain;
        plain = study.random().map(plain::withRandom).orElse(plain);
        for (Map.Entry<String, Double> fixed : study.fixed().entrySet()) {
            int c = regression.layout().names().indexOf(fixed.getKey());
            // A coefficient stays fixed only where no stress moves its parameter, which is then free at each level.
            plain = new LifeSlopes(regression).isName(fixed.getKey())
                            || (c >= 0 && !regression.isConstant(regression.parameterOf(c)))
                    ? plain
                    : plain.withFixed(fixed.getKey(), fixed.getValue());
        }
        return plain;
    }

    /** Of another model, on these levels alone. */
    private Objective objective(Model model, List<DesignMatrix.Group> levels) {
        List<String> names =
                IntStream.range(0, levels.size()).mapToObj(Integer::toString).toList();
        int[] levelOfRow = IntStream.range(0, levels.size())
                .flatMap(i -> Arrays.stream(levels.get(i).rows).map(row -> i))
                .toArray();
        Rows chosen = DerivedRows.select(
                problem.sample(),
                levels.stream().flatMapToInt(level -> Arrays.stream(level.rows)).toArray());
        return objective(model, DerivedRows.withCategory(chosen, LEVEL, names, levelOfRow));
    }

    private Objective objective(Model model, Rows rows) {
        return problem.like(
                new DesignMatrix(Assembly.regression(fit.catalog(), model, rows), rows), objective.workers());
    }

    /** With all that stress moves free at each level. */
    private Objective freeByLevel(List<DesignMatrix.Group> levels) {
        List<String> names = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p))
                .mapToObj(regression.parameterNames()::get)
                .toList();
        return objective(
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
            Ascent alone = objective(withoutStresses(), List.of(level)).best(null);
            if (alone.isPeak()) {
                separate += alone.value();
                levels.add(level);
            }
        }
        if (levels.size() < 2 || (long) levels.size() * regression.parameters().size() > Regression.MOST_COEFFICIENTS) {
            return Optional.empty();
        }
        double common = freeByLevel(levels).supremum(null);
        return Optional.of(test(
                COMMON_SHAPE,
                "a common " + String.join(" and ", shapes) + " at " + levels.size() + " levels",
                separate - common,
                shapes.size() * (levels.size() - 1)));
    }

    private Optional<RatioTest> relation(List<DesignMatrix.Group> levels) {
        if ((long) levels.size() * regression.parameters().size() > Regression.MOST_COEFFICIENTS) {
            return Optional.empty();
        }
        Objective free = freeByLevel(levels);
        Objective related = objective(regression.study(), levels);
        int df = free.coordinates().size() - related.coordinates().size();
        if (df <= 0) {
            return Optional.empty();
        }
        double within = fit.logLikelihood();
        if (!objective.isCostly()
                || related.modality().size() < objective.modality().size()) {
            Ascent end = related.best(fit.estimates().coefficients);
            if (!end.isPeak()) {
                return Optional.empty();
            }
            within = end.value();
        }
        double[] hint = objective.isCostly() ? byLevel(free.layout(), levels) : null;
        return Optional.of(test(
                RELATION, "the stress relation across " + levels.size() + " levels", free.supremum(hint) - within, df));
    }

    /** The fit's own values as coefficients of the model that is free at each level, where it is costly to start from afar. */
    private double[] byLevel(CoefficientLayout free, List<DesignMatrix.Group> levels) {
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
        Ascent within = objective(regression.study(), levels).best(fit.estimates().coefficients);
        Ascent free = objective(
                        regression
                                .study()
                                .withStress(Stress.of(LEVEL, CorePlugin.CATEGORY)
                                        .affecting(
                                                List.copyOf(regression.layout().movedByStress()))),
                        levels)
                .best(null);
        return within.isPeak() && free.isPeak()
                ? Optional.of(test(
                        RELATION,
                        "one stress relation for " + levels.size() + " profiles",
                        free.value() - within.value(),
                        levels.size() - 1))
                : Optional.empty();
    }

    private static RatioTest test(String name, String hypothesis, double gain, int df) {
        double statistic = gain < -Tolerances.SAME_HEIGHT ? Double.NaN : Math.max(0, 2 * gain);
        return new RatioTest(
                name,
                hypothesis,
                statistic,
                df,
                Double.isNaN(statistic) ? statistic : Statistics.chiSquareTail(statistic, df));
    }
}
