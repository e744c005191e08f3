package dev.perdure.internal.bounds;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Grouping;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.RandomEffects;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a fit says of its random effects. */
public final class GroupEffects {
    private GroupEffects() {}

    /** Effect by effect, each group's own. None without the data. */
    public static List<Answers.GroupEffect> of(Estimation fit) {
        Regression regression = fit.regression();
        NormalEffects spreads = regression.spreads().orElse(null);
        FitProblem problem =
                fit.evidence().map(Evidence::optimum).map(Optimum::problem).orElse(null);
        if (spreads == null || problem == null) {
            return List.of();
        }
        double[] typical = fit.estimates().coefficients;
        Grouping grouping = problem.design().grouping();
        List<double[]> own = problem.workers().map(grouping.size(), group -> problem.ofGroup(group, typical));
        List<Answers.GroupEffect> effects = new ArrayList<>();
        for (int effect = 0; effect < spreads.count(); effect++) {
            int c = regression.intercept(spreads.affected(effect));
            for (int group = 0; group < own.size(); group++) {
                effects.add(new Answers.GroupEffect(
                        grouping.names.get(group),
                        regression.parameterNames().get(spreads.affected(effect)),
                        own.get(group)[c] - typical[c],
                        Math.exp(own.get(group)[regression.unitSize() + effect])));
            }
        }
        return effects;
    }

    /** From the parameters that were estimated. */
    static List<Answers.Spread> spreads(Regression regression, Map<String, Estimate> parameters) {
        List<Answers.Spread> found = new ArrayList<>();
        String by = regression
                .study()
                .random()
                .map(RandomEffects::by)
                .filter(name -> !name.isEmpty())
                .orElse(regression.isWear() ? "unit" : "group");
        regression
                .spreads()
                .ifPresent(spreads -> IntStream.range(0, spreads.count()).forEach(effect -> {
                    Parameter parameter = regression.parameters().get(spreads.affected(effect));
                    Estimate sd = parameters.get(regression.parameterNames().get(spreads.first() + effect));
                    boolean isFactor =
                            parameter.link() == Link.LOG || parameter.acceleration() == Parameter.Acceleration.LOG_LIFE;
                    if (sd != null) {
                        found.add(new Answers.Spread(
                                by,
                                parameter.name(),
                                isFactor,
                                isFactor
                                        ? new Estimate(
                                                Math.exp(sd.estimate()), Math.exp(sd.lower()), Math.exp(sd.upper()))
                                        : sd));
                    }
                }));
        return found;
    }
}
