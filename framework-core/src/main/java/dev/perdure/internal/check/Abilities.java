package dev.perdure.internal.check;

import dev.perdure.api.InputException;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Stress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which of the engine's features a model can have, found by setting each one up. */
public final class Abilities {
    private final Catalog catalog;
    private final Model plain;
    private final Regression regression;

    private Abilities(Catalog catalog, Choice choice) {
        this.catalog = catalog;
        this.plain = Model.of(choice).withThreshold(1);
        this.regression = regression(plain);
    }

    /** For each feature, why it cannot; empty if it can. */
    public static Map<String, String> of(Catalog catalog, Choice choice) {
        return new Abilities(catalog, choice).all();
    }

    private Regression regression(Model model) {
        return Assembly.regression(catalog, model, List.of("A", "B"), name -> List.of());
    }

    private static String refusal(Runnable setUp) {
        try {
            setUp.run();
            return "";
        } catch (InputException e) {
            return e.notice().cause();
        } catch (RuntimeException e) {
            return "The model throws " + e + ".";
        }
    }

    private Map<String, String> all() {
        // Where stress moves nothing by default, a study can name any parameter.
        List<String> moved = IntStream.range(0, regression.parameters().size())
                .filter(regression.layout()::isAccelerated)
                .mapToObj(regression.parameterNames()::get)
                .toList();
        List<String> named = moved.isEmpty() ? regression.parameterNames().subList(0, 1) : moved;
        Set<Feature> features = regression.features();
        Map<String, String> reasons = new LinkedHashMap<>();
        reasons.put(moved.isEmpty() ? "stresses, if a study says what they affect" : "stresses", "");
        reasons.put(
                "stress that changes",
                refusal(() -> regression(
                                plain.withStress(Stress.of("x", "linear").affecting(named)))
                        .conditions()
                        .pace()));
        reasons.put(
                "random effects",
                refusal(() -> regression(plain.withRandom(new RandomEffects("", named.subList(0, 1))))));
        reasons.put("priors, all bounds and simulation", "");
        reasons.put(
                Combinations.reason(Feature.PLAN, features).isEmpty() ? "plans" : "plans, of destructive tests", "");
        reasons.put("causes of failure", regression.causes().isEmpty() ? "It does not tell them apart." : "");
        reasons.put("repairs and forecasts", Combinations.reason(Feature.REPAIRS, features));
        return reasons;
    }
}
