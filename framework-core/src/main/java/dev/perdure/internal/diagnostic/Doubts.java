package dev.perdure.internal.diagnostic;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Goodness;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The warnings that a fit may be wrong. */
public final class Doubts {
    private static final double SIGNIFICANT = 0.05;

    /** On the logarithm of a chance: more than rounding, so that a slope that is fixed at 0 is no effect. */
    private static final double ANY_EFFECT = 1e-9;

    /** So many rows show whether two stresses move together. */
    private static final int ENOUGH_ROWS = 200;

    private Doubts() {}

    /** For the tests that failed, for each stress that seems to be good for the product, and for misfit to the data. */
    public static List<Warning> about(Estimation fit, List<RatioTest> tests) {
        List<Notice> found = new ArrayList<>();
        tests.stream()
                .filter(test -> test.pValue() < SIGNIFICANT && !ModelChecks.isOfSimplerModel(test))
                .forEach(test -> found.add(failed(fit, test)));
        tests.stream()
                .filter(test -> test.pValue() >= SIGNIFICANT)
                .forEach(test -> notShown(fit, test).ifPresent(found::add));
        fit.optimum().map(Optimum::problem).ifPresent(problem -> {
            List<Factor> factors = fit.regression().factors();
            IntStream.range(0, factors.size())
                    .filter(f -> lengthensLife(fit, problem.design(), f))
                    .forEach(f -> found.add(Notice.of(
                                    "stress-lengthens-life",
                                    "In this fit, more " + factors.get(f).name() + " gives a longer life.")
                            .about("stresses")
                            .mend("If it is meant to be a stress, check its column and units.")));
            if (problem.sharing().isIndependent()) {
                found.addAll(fit.kind().misfitOfIndependentUnits(fit, problem));
            }
            found.addAll(fit.kind().misfit(fit, problem));
        });
        return found.stream().map(Warning::of).toList();
    }

    /** For a part of the model that the data does as well without. At the limit itself, the answers say so. */
    private static Optional<Notice> notShown(Estimation fit, RatioTest test) {
        return fit.regression().parameters().stream()
                .filter(parameter -> test.name().equals(ModelChecks.LIMIT + parameter.name())
                        && !parameter.voided().isEmpty()
                        && test.statistic() > 0)
                .findFirst()
                .map(parameter -> Notice.of(
                                "not-shown",
                                "The data fits about as well with " + test.hypothesis() + " (p = "
                                        + Digits.of(test.pValue(), 2) + "), so any answer that rests on '"
                                        + parameter.name() + "' is doubtful.")
                        .mend(
                                "Test nearer to where it would show, or take the simpler model with ",
                                Setting.of(
                                        "fixed",
                                        parameter.name(),
                                        Digits.exact(parameter.limit().orElseThrow())),
                                "."));
    }

    private static Notice failed(Estimation fit, RatioTest test) {
        if (test.name().equals(Goodness.NAME)) {
            return Notice.of(
                            test.name(),
                            "The model does not fit the data (Anderson-Darling, p = " + Digits.of(test.pValue(), 2)
                                    + "), so its answers are doubtful.")
                    .about("model")
                    .mend(
                            "'perdure compare' ranks other models. A bend in the report's probability plot may be a second failure mode.");
        }
        return Notice.of(
                        test.name(),
                        "The data speaks against " + test.hypothesis() + " (p = " + Digits.of(test.pValue(), 2)
                                + "), so extrapolation is doubtful.")
                .about("stresses")
                .mend(
                        test.name().equals(ModelChecks.COMMON_SHAPE)
                                ? List.of(
                                        "Look for a second failure mode, or let stress move that too with ",
                                        movingAll(fit),
                                        ".")
                                : "Try another relation, or leave out the harshest level.");
    }

    private static boolean lengthensLife(Estimation fit, DesignMatrix design, int factor) {
        Regression regression = fit.regression();
        if (regression.factors().get(factor).isCategory() || (!design.varies() && isCompanion(design, factor))) {
            return false;
        }
        double[] low = design.varies() ? design.corner(0) : design.codes(design.standIn(0));
        double[] high = low.clone();
        low[factor] = design.range(factor)[0];
        high[factor] = design.range(factor)[1];
        Law mild = regression.place(low).law(fit.estimates().coefficients);
        double time = mild.quantile(mild.shareAt(0.5));
        return regression.place(high).law(fit.estimates().coefficients).logCdf(time) < mild.logCdf(time) - ANY_EFFECT;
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
        int rows = Math.min(design.rows().size(), ENOUGH_ROWS);
        List<double[]> rising = IntStream.range(0, rows)
                .map(design::standIn)
                .mapToObj(design::codes)
                .sorted(Comparator.comparingDouble(codes -> codes[factor]))
                .toList();
        return IntStream.range(0, design.regression().factors().size())
                .anyMatch(other -> other != factor
                        && IntStream.range(1, rows)
                                .allMatch(i -> Math.signum(rising.get(i)[other] - rising.get(i - 1)[other])
                                        == Math.signum(rising.get(i)[factor] - rising.get(i - 1)[factor])));
    }
}
