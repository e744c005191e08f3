package dev.perdure.internal.bounds;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derived;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Answers questions about a fit: lists the quantities, bounds them in parallel, and arranges the results. */
public final class Predictor {
    private final Estimation fit;
    private final Questions questions;
    private final Estimates estimates;
    private final Regression regression;
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Estimate> found = new ArrayList<>();
    private final List<Warning> warnings;

    public Predictor(Estimation fit, Questions questions) {
        this.fit = fit;
        this.questions = questions;
        this.estimates = fit.estimates();
        this.regression = fit.regression();
        this.warnings = new ArrayList<>(fit.warnings());
    }

    private boolean hasUse() {
        return regression.factors().isEmpty()
                || !questions.use().values().isEmpty()
                || (!questions.quantiles().isEmpty() && Double.isNaN(questions.targetLife()))
                || !questions.times().isEmpty();
    }

    public Answers answers() {
        boolean hasUse = hasUse();
        LinearPredictor use =
                regression.place(hasUse ? questions.use() : fit.tested().get(0), "use");
        // Under a profile, a parameter that stress moves has no one value.
        LinearPredictor steady =
                use.isSteady() ? use : regression.place(fit.tested().get(0), "data");
        boolean hasValues = hasUse && use.isSteady();
        LifeModel model = ResidualLife.of(regression.model(), questions.age());

        Map<String, Supplier<Answers.Coefficient>> coefficients = new LinkedHashMap<>();
        List<Supplier<Answers.Effect>> effects = new ArrayList<>();
        for (int c : estimates.free()) {
            Supplier<Estimate> value = ask(Quantity.coefficient(c));
            if (regression.factorOf(c) >= 0) {
                effects.add(effect(c, value));
            }
            double se = Double.isFinite(estimates.coefficients[c]) ? Math.sqrt(estimates.covariance[c][c]) : Double.NaN;
            coefficients.put(regression.name(c), () -> new Answers.Coefficient(value.get(), se));
        }
        Map<String, Supplier<Estimate>> parameters = new LinkedHashMap<>();
        Arrays.stream(estimates.free())
                .map(regression::parameterOf)
                .distinct()
                .filter(p -> (hasValues || regression.isConstant(p)) && isEstimated(p))
                .forEach(p -> parameters.put(
                        regression.parameterNames().get(p), ask(Quantity.parameter(regression, p, steady))));
        Map<String, Supplier<Estimate>> derived = derived(steady, hasValues);
        Supplier<List<Answers.Quantile>> quantiles = hasUse ? quantiles(model, use) : List::of;
        Supplier<List<Answers.Probability>> failed = probabilities(model, use, true);
        Supplier<List<Answers.Probability>> surviving = probabilities(model, use, false);
        Optional<Supplier<Estimate>> mean =
                hasUse && !fit.isRepairs() ? Optional.of(ask(Quantity.mean(model, use))) : Optional.empty();
        List<Supplier<Answers.Acceleration>> factors = hasUse && fit.hasEstimate() ? accelerations(use) : List.of();
        Map<String, Supplier<Answers.Cause>> causes = hasUse && !fit.isRepairs() ? causes(use) : Map.of();
        Optional<Supplier<Answers.Repairs>> repairs = hasUse && fit.isRepairs()
                ? Optional.of(new RepairAnswers(fit, use, this::ask).all(questions))
                : Optional.empty();

        Supplier<List<Answers.RemainingLife>> remaining = fit.evidence()
                .map(evidence -> RemainingLives.of(
                        fit,
                        evidence.optimum() == null
                                ? evidence.problem()
                                : evidence.optimum().problem(),
                        questions,
                        this::ask))
                .orElse(List::of);
        Optional<Supplier<Answers.Temperature>> temperature =
                Double.isNaN(questions.targetLife()) ? Optional.empty() : Optional.of(temperature());
        bound();
        if (fit.hasEstimate()
                && (quantiles.get().stream()
                                .anyMatch(each -> Double.isNaN(each.value().estimate()))
                        || failed.get().stream()
                                .anyMatch(each -> Double.isNaN(each.value().estimate())))) {
            throw regression.blame("gave NaN for a quantile or probability at the fitted parameters");
        }

        warnings.addAll(BoundWarnings.about(fit, questions, quantiles.get()));
        return new Answered(
                got(coefficients),
                got(parameters),
                got(derived),
                quantiles.get(),
                failed.get(),
                surviving.get(),
                mean.map(Supplier::get),
                got(factors),
                got(causes),
                remaining.get(),
                List.copyOf(warnings),
                got(effects),
                regression.movedByStress(),
                powersOfTime(steady),
                GroupEffects.spreads(regression, got(parameters)),
                GroupEffects.of(fit),
                temperature.map(Supplier::get),
                repairs.map(Supplier::get));
    }

    private Map<String, Supplier<Estimate>> derived(LinearPredictor steady, boolean hasValues) {
        Map<String, Supplier<Estimate>> derived = new LinkedHashMap<>();
        for (Derived each : regression.model().derived()) {
            if (hasValues || !movesWithStress(each)) {
                derived.put(each.name(), ask(Quantity.derived(regression.model(), steady, each)));
            }
        }
        return derived;
    }

    private Supplier<Answers.Temperature> temperature() {
        ThermalIndex index = new ThermalIndex(fit, questions);
        Supplier<Estimate> value = ask(index.quantity());
        return () ->
                new Answers.Temperature(index.stress, index.share, questions.targetLife(), value.get(), index.symbol());
    }

    /** Beside a spread of 0, a correlation is no estimate. */
    private boolean isEstimated(int parameter) {
        return regression.parameters().get(parameter).link() != Link.FISHER
                || estimates.covariance[regression.intercept(parameter)][regression.intercept(parameter)] != 0;
    }

    private Supplier<Answers.Effect> effect(int c, Supplier<Estimate> coefficient) {
        Factor factor = regression.factors().get(regression.factorOf(c));
        Parameter parameter = regression.parameters().get(regression.parameterOf(c));
        // In an interaction, no one coefficient is the stress's whole effect.
        boolean named = !factor.relation().coefficientName().isEmpty()
                && regression.study().interactions().stream().noneMatch(pair -> pair.contains(factor.name()));
        Optional<Supplier<Estimate>> value = named && parameter.acceleration() == Parameter.Acceleration.LOG_LIFE
                ? Optional.of(coefficient)
                : named && parameter.acceleration() == Parameter.Acceleration.LOG_RATE && fit.hasEstimate()
                        ? LifeSlope.of(fit, c).map(this::ask)
                        : Optional.empty();
        if (value.isEmpty()) {
            return () -> new Answers.Effect(regression.name(c), "", coefficient.get());
        }
        long accelerated = IntStream.range(0, regression.parameters().size())
                .filter(regression::isAccelerated)
                .count();
        String name = factor.relation().coefficientName()
                + (regression.factors().size() > 1 || !factor.isTemperature() ? " of " + factor.name() : "")
                + (accelerated > 1 ? " for " + parameter.name() : "");
        return () -> new Answers.Effect(regression.name(c), name, value.get().get());
    }

    private Map<String, Integer> powersOfTime(LinearPredictor use) {
        double[] at = fit.hasEstimate()
                ? estimates.coefficients
                : EdgeBounds.of(fit, questions.bounds().confidence()).get(0);
        Map<String, Integer> powers = new HashMap<>();
        for (int p = 0; p < regression.parameters().size(); p++) {
            int power = TimeScale.powerOfTime(
                    use.law(
                            TimeScale.movedBy(
                                    regression.model(),
                                    regression.causes(),
                                    regression.parameterNames().get(p)),
                            at),
                    p);
            if (power != 0) {
                powers.put(regression.parameterNames().get(p), power);
            }
        }
        return Map.copyOf(powers);
    }

    private boolean movesWithStress(Derived derived) {
        return fit.tested().stream()
                        .map(at -> derived.value()
                                .applyAsDouble(regression
                                        .place(at, "use")
                                        .law(estimates.coefficients)
                                        .point()))
                        .distinct()
                        .count()
                > 1;
    }

    /** The supplier works once {@link #bound()} has run. */
    private Supplier<Estimate> ask(Quantity quantity) {
        int index = quantities.size();
        quantities.add(quantity);
        return () -> found.get(index);
    }

    private static <T> List<T> got(List<Supplier<T>> pending) {
        return pending.stream().map(Supplier::get).toList();
    }

    private static <T> Map<String, T> got(Map<String, Supplier<T>> pending) {
        Map<String, T> values = new LinkedHashMap<>();
        pending.forEach((name, value) -> values.put(name, value.get()));
        return Collections.unmodifiableMap(values);
    }

    private Supplier<List<Answers.Quantile>> quantiles(LifeModel model, LinearPredictor use) {
        List<Supplier<Answers.Quantile>> pending = new ArrayList<>();
        for (double p : questions.quantiles()) {
            Supplier<Estimate> value = ask(Quantity.quantile(model, use, p));
            pending.add(() -> new Answers.Quantile(p, value.get()));
        }
        return () -> got(pending);
    }

    private Supplier<List<Answers.Probability>> probabilities(LifeModel model, LinearPredictor use, boolean failed) {
        List<Supplier<Answers.Probability>> pending = new ArrayList<>();
        for (double time : fit.isRepairs() ? List.<Double>of() : questions.times()) {
            Supplier<Estimate> value = ask(Quantity.probability(model, use, time, failed));
            pending.add(() -> new Answers.Probability(time, value.get()));
        }
        return () -> got(pending);
    }

    private List<Supplier<Answers.Acceleration>> accelerations(LinearPredictor use) {

        double[] atUse = regression.conditions().encode(questions.use(), "use");
        List<Supplier<Answers.Acceleration>> pending = new ArrayList<>();
        for (Condition level : fit.tested()) {
            if (!Arrays.equals(regression.conditions().encode(level, "data"), atUse)) {
                Supplier<Estimate> value =
                        ask(Quantity.ratio(regression.model(), use, regression.place(level, "data")));
                pending.add(() -> new Answers.Acceleration(level, value.get()));
            }
        }
        return pending;
    }

    private Map<String, Supplier<Answers.Cause>> causes(LinearPredictor use) {
        Map<String, Supplier<Answers.Cause>> pending = new LinkedHashMap<>();
        for (int cause = 0; cause < regression.causes().size(); cause++) {
            LifeModel alone = ((CompetingModel) regression.model()).alone(cause);
            Supplier<List<Answers.Quantile>> quantiles = quantiles(ResidualLife.of(alone, questions.age()), use);
            Supplier<Estimate> share = regression.causes().size() == 1
                    ? () -> new Estimate(1, 1, 1)
                    : ask(Quantity.causeShare(regression, use, cause, questions.age()));
            pending.put(regression.causes().get(cause), () -> new Answers.Cause(quantiles.get(), share.get()));
        }
        return pending;
    }

    private void bound() {
        Bounds bounds = questions.bounds();
        if (!fit.hasEstimate()) {
            List<double[]> edge = EdgeBounds.of(fit, bounds.confidence());
            for (Quantity quantity : quantities) {
                double value = quantity.value(edge.get(0));
                found.add(
                        EdgeBounds.oneSided(Double.NaN, quantity.natural(value), quantity.value(edge.get(1)) > value));
            }
            return;
        }
        Bounder bounder = Bounder.of(fit, bounds);
        found.addAll(bounder.estimates(quantities));
        warnings.addAll(bounder.warnings());
    }

    /** For repairs today's time between failures, else the first quantile asked, or else the first failure probability, with no other bound looked for. */
    public Optional<Estimate> headline() {
        if (fit.isRepairs()
                ? !hasUse()
                : questions.quantiles().isEmpty() && questions.times().isEmpty()) {
            return Optional.empty();
        }
        LinearPredictor use = regression.place(questions.use(), "use");
        LifeModel model = ResidualLife.of(regression.model(), questions.age());
        Supplier<Estimate> first = fit.isRepairs()
                ? new RepairAnswers(fit, use, this::ask).timeBetweenFailures(fit.watchedTo())
                : ask(
                        questions.quantiles().isEmpty()
                                ? Quantity.probability(
                                        model, use, questions.times().get(0), true)
                                : Quantity.quantile(
                                        model, use, questions.quantiles().get(0)));
        bound();
        return Optional.of(first.get());
    }
}
