package dev.perdure.internal.random;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.regression.CoefficientLayout;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Population;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups that differ by normal effects on one or two parameters. */
public final class NormalPopulation implements Population {
    /** Gauss-Hermite nodes for the mean of a smooth function, along the inner variable and along any outer one. */
    private static final int INNER_NODES = 24;

    private static final int OUTER_NODES = 12;

    /** Each further variable makes a pass ten times as long. */
    private static final int MOST_DIMENSIONS = 4;

    private final NestedEffects nested;
    private final NormalEffects effects;
    private final List<String> within;
    private final Response response;
    private final Model study;

    private NormalPopulation(Response response, Model study) {
        this.response = response;
        this.study = study;
        this.within = study.random().map(RandomEffects::within).orElse(List.of());
        this.nested = new NestedEffects(response.model().parameters(), affected(), within);
        this.effects = nested.total;
        if (nested.dimensions() > MOST_DIMENSIONS) {
            throw Notice.of(
                            "too-large",
                            Words.count(effects.count(), "random effect") + " at " + nested.levels.size()
                                    + " levels of groups make " + nested.dimensions() + ", and the limit is "
                                    + MOST_DIMENSIONS + ".")
                    .about("random.by")
                    .mend("Keep fewer levels, or one effect with ", Setting.of("random.affects"), ".")
                    .badInput();
        }
        if (Stream.concat(Stream.of(study.random().map(RandomEffects::by).orElse("")), within.stream())
                                .distinct()
                                .count()
                        < nested.levels.size()
                || within.contains("")) {
            throw Notice.of("bad-random", "Two levels of groups have one name, or an inner one has none.")
                    .about("random.by")
                    .mend("Name each level once, the outermost first.")
                    .badInput();
        }
    }

    /** With the effects that a study asks for, or that its units must have to differ at all. */
    public static Population of(Response response, Model study) {
        return study.random().isPresent() || response.margin().isPresent()
                ? new NormalPopulation(response, study)
                : Population.ALIKE;
    }

    /** What the units of a data set share, under the population of its regression. */
    public static Sharing sharing(DesignMatrix design, ObservationKind kind) {
        return design.regression().population() instanceof NormalPopulation normal
                ? new SharedEffects(design, kind, normal.nested)
                : Sharing.NOTHING;
    }

    private int[] affected() {
        List<Parameter> own = response.model().parameters();
        List<String> names = own.stream().map(Parameter::name).toList();
        List<String> asked = study.random().map(RandomEffects::affects).orElse(List.of());
        int[] affected = asked.isEmpty()
                ? IntStream.range(0, own.size())
                        .filter(p -> own.get(p).acceleration() != Parameter.Acceleration.NONE)
                        .toArray()
                : asked.stream()
                        .flatMap(name ->
                                CoefficientLayout.named(
                                        names,
                                        name,
                                        "random.affects",
                                        study.choice().name())
                                        .stream())
                        .distinct()
                        .mapToInt(p -> p)
                        .toArray();
        if (affected.length == 0 || affected.length > 2) {
            throw Notice.of(
                            "bad-random",
                            "Random effects can be on one or two parameters, and here they would be on "
                                    + affected.length + ".")
                    .mend("Choose from " + Words.list(names) + " with ", Setting.of("random.affects"), ".")
                    .badInput();
        }
        Combinations.check(
                Feature.RANDOM_EFFECTS,
                response.model().hasSpikes() ? Set.of(Feature.SPIKES) : Set.of(),
                study.choice().name());
        for (int p : affected) {
            boolean isLimited = own.get(p).limit().isPresent();
            if (isLimited || response.isOfGauge(p)) {
                throw Notice.of(
                                "bad-random",
                                "'" + names.get(p) + "' cannot have a random effect, since "
                                        + (isLimited
                                                ? "it may lie at the end of its range."
                                                : "it is no part of a unit's true path."))
                        .about("random.affects")
                        .mend("Choose another parameter.")
                        .badInput();
            }
        }
        return affected;
    }

    @Override
    public Set<Feature> features() {
        return study.random().isPresent()
                ? Set.of(Feature.RANDOM_EFFECTS)
                : Set.of(Feature.RANDOM_EFFECTS, Feature.OWN_EFFECT);
    }

    @Override
    public int levels() {
        return nested.levels.size();
    }

    @Override
    public int effects() {
        return effects.count();
    }

    @Override
    public boolean varies(int parameter) {
        return IntStream.range(0, effects.count()).anyMatch(effect -> effects.affected(effect) == parameter);
    }

    @Override
    public LifeModel life(LifeModel unit) {
        return response.margin()
                .<LifeModel>map(margin -> new MarginalCrossingTime(unit, nested, response, margin))
                .orElseGet(() -> MarginalLife.of(unit, nested, response));
    }

    private double[] shifted(
            CoefficientLayout layout,
            double[] coefficients,
            NormalEffects.Mixing mixing,
            double zOuter,
            double zInner) {
        double[] own = coefficients.clone();
        for (int effect = 0; effect < effects.count(); effect++) {
            own[layout.intercept(effects.affected(effect))] += mixing.effect(effect, zOuter, zInner);
        }
        return own;
    }

    @Override
    public double[] draw(CoefficientLayout layout, double[] coefficients, int depth, RandomGenerator random) {
        return shifted(
                layout,
                coefficients,
                nested.mixing(nested.levels.get(within.size() - depth), coefficients),
                random.nextGaussian(),
                random.nextGaussian());
    }

    @Override
    public double mean(CoefficientLayout layout, double[] coefficients, ToDoubleFunction<double[]> function) {
        NormalEffects.Mixing mixing = effects.mixing(nested.summed(coefficients), 0);
        double sum = 0;
        for (double[] outer : GaussRules.normal(effects.count() == 2 ? OUTER_NODES : 1)) {
            for (double[] inner : GaussRules.normal(INNER_NODES)) {
                sum += outer[1]
                        * inner[1]
                        * function.applyAsDouble(shifted(layout, coefficients, mixing, outer[0], inner[0]));
            }
        }
        return sum;
    }

    @Override
    public void tie(double[] fixed) {
        nested.dropCorrelations(fixed);
    }

    /** What the study calls its groups, if anything. */
    static Optional<String> noun(Model study) {
        return study.random().map(RandomEffects::by).filter(by -> !by.isEmpty());
    }

    @Override
    public List<Answers.Spread> spreads(Map<String, Estimate> parameters) {
        return IntStream.rangeClosed(0, within.size())
                .boxed()
                .flatMap(depth -> spreads(
                        nested.levels.get(within.size() - depth),
                        depth == 0 ? noun(study).orElse(response.groupNoun()) : within.get(depth - 1),
                        parameters)
                        .stream())
                .toList();
    }

    private static List<Answers.Spread> spreads(NormalEffects effects, String by, Map<String, Estimate> parameters) {
        List<Answers.Spread> found = new ArrayList<>();
        for (int effect = 0; effect < effects.count(); effect++) {
            Parameter parameter = effects.parameters().get(effects.affected(effect));
            Estimate sd = parameters.get(
                    effects.parameters().get(effects.first() + effect).name());
            boolean isFactor =
                    parameter.link() == Link.LOG || parameter.acceleration() == Parameter.Acceleration.LOG_LIFE;
            if (sd != null) {
                found.add(new Answers.Spread(
                        by,
                        parameter.name(),
                        isFactor,
                        isFactor
                                ? new Estimate(Math.exp(sd.estimate()), Math.exp(sd.lower()), Math.exp(sd.upper()))
                                : sd));
            }
        }
        return found;
    }
}
