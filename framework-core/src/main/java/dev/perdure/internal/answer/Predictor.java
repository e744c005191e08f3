package dev.perdure.internal.answer;

import dev.perdure.api.Derived;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.OwnAnswers;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.quantity.StressForLife;
import dev.perdure.internal.redesign.CauseRemoval;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers questions about a fit: lists the quantities, bounds them in parallel, and arranges the results. */
public final class Predictor {
    private final Estimation fit;
    private final Questions questions;
    private final Estimates estimates;
    private final Regression regression;
    private final Inquiry inquiry;
    private final CauseRemoval removal;

    public Predictor(Estimation whole, Questions asked) {
        this.removal = new CauseRemoval(whole, asked.without());
        this.fit = removal.fit();
        this.questions = asked.withoutCauses(removal.removed());
        this.estimates = fit.estimates();
        this.regression = fit.regression();
        this.inquiry = new Inquiry(fit, questions);
    }

    public Answers answers() {
        boolean hasUse = inquiry.hasUse();
        LinearPredictor tested = regression.place(fit.tested().get(0), "data");
        LinearPredictor use = hasUse ? inquiry.use() : tested;
        // Under a profile, a parameter that stress moves has no one value.
        LinearPredictor steady = use.isSteady() ? use : tested;
        boolean hasValues = hasUse && use.isSteady();
        Map<String, Supplier<Answers.Coefficient>> coefficients = new LinkedHashMap<>();
        List<Supplier<Answers.Effect>> effects = new ArrayList<>();
        for (int c : estimates.free()) {
            Supplier<Estimate> value = inquiry.ask(Quantity.coefficient(c));
            if (regression.layout().isSlope(c)) {
                effects.add(effect(c, value));
            }
            double se = Double.isFinite(estimates.coefficients[c]) ? Math.sqrt(estimates.covariance[c][c]) : Double.NaN;
            coefficients.put(regression.name(c), () -> new Answers.Coefficient(value.get(), se));
        }
        Map<String, Supplier<Estimate>> parameters = parameters(steady, hasValues);
        Map<String, Supplier<Estimate>> derived = derived(steady, hasValues);
        List<Supplier<Answers.Quantile>> lives = hasUse ? inquiry.quantiles(-1) : List.of();
        Supplier<OwnAnswers> ofKind = fit.kind().ask(inquiry);
        // Where the share that never fails changes with stress, no one factor stretches life.
        List<Supplier<Answers.Acceleration>> factors =
                hasUse && fit.hasEstimate() && !use.mayNeverFail() ? accelerations(use) : List.of();
        Optional<StressForLife> target = Optional.of(questions.targetLife())
                .filter(life -> !life.isNaN())
                .map(life ->
                        StressForLife.of(regression, questions, fit.tested().get(0)));
        Optional<Supplier<Estimate>> stress =
                target.map(StressForLife::quantity).map(inquiry::ask);

        Optional<Supplier<Answers.Redesign>> redesign = removal.ask(inquiry);
        List<Warning> warnings = new ArrayList<>(fit.warnings());
        warnings.addAll(inquiry.bound());
        List<Answers.Quantile> quantiles = Inquiry.got(lives);
        OwnAnswers own = ofKind.get();
        checkDefined(quantiles, own.failProbabilities());
        warnings.addAll(BoundWarnings.about(fit, questions.bounds(), quantiles));
        own.failedFromNew().map(LifeWarnings::failedFromNew).ifPresent(warnings::add);
        if (own.meanLife()
                .filter(mean -> mean.estimate() == Double.POSITIVE_INFINITY)
                .isPresent()) {
            LifeWarnings.neverFails(use.law(estimates.coefficients)).ifPresent(warnings::add);
        }
        return new Answered(
                Inquiry.got(coefficients),
                Inquiry.got(parameters),
                Inquiry.got(derived),
                quantiles,
                own.failProbabilities(),
                own.reliabilities(),
                own.meanLife(),
                Inquiry.got(factors),
                own.causes(),
                own.remainingLife(),
                List.copyOf(warnings),
                Inquiry.got(effects),
                regression.layout().movedByStress(),
                powersOfTime(steady),
                regression.population().spreads(Inquiry.got(parameters)),
                fit.groupEffects(),
                target.flatMap(found -> found.temperature(stress.orElseThrow().get())),
                own.repairs(),
                own.failedFromNew(),
                target.map(found -> found.answer(stress.orElseThrow().get())),
                own.neverFailing(),
                redesign.map(Supplier::get));
    }

    private void checkDefined(List<Answers.Quantile> quantiles, List<Answers.Probability> failed) {
        if (fit.hasEstimate()
                && Stream.concat(
                                quantiles.stream().map(Answers.Quantile::value),
                                failed.stream().map(Answers.Probability::value))
                        .anyMatch(value -> Double.isNaN(value.estimate()))) {
            throw regression.blame("gave NaN for a quantile or probability at the fitted parameters");
        }
    }

    private Map<String, Supplier<Estimate>> parameters(LinearPredictor steady, boolean hasValues) {
        Map<String, Supplier<Estimate>> parameters = new LinkedHashMap<>();
        Arrays.stream(estimates.free())
                .map(regression::parameterOf)
                .distinct()
                .filter(p -> (hasValues || regression.isConstant(p)) && isEstimated(p))
                .forEach(p -> parameters.put(
                        regression.parameterNames().get(p),
                        inquiry.ask(LifeQuantities.parameter(regression, p, steady))));
        return parameters;
    }

    private Map<String, Supplier<Estimate>> derived(LinearPredictor steady, boolean hasValues) {
        Map<String, Supplier<Estimate>> derived = new LinkedHashMap<>();
        for (Derived each : regression.model().derived()) {
            // They may rest on a parameter that means nothing here.
            if (regression.layout().voided(estimates.coefficients).findAny().isEmpty()
                    && (hasValues || !movesWithStress(each))) {
                derived.put(each.name(), inquiry.ask(LifeQuantities.derived(regression.model(), steady, each)));
            }
        }
        return derived;
    }

    /** Beside a spread of 0, a correlation is no estimate; nor is a parameter that another's limit voids. */
    private boolean isEstimated(int parameter) {
        int c = regression.intercept(parameter);
        return (regression.parameters().get(parameter).link() != Link.FISHER || estimates.covariance[c][c] != 0)
                && !isVoided(c);
    }

    private boolean isVoided(int coefficient) {
        return regression.layout().voided(estimates.coefficients).anyMatch(c -> c == coefficient);
    }

    private Supplier<Answers.Effect> effect(int c, Supplier<Estimate> coefficient) {
        Factor factor = regression.factors().get(regression.factorOf(c));
        Parameter parameter = regression.parameters().get(regression.parameterOf(c));
        // In an interaction, no one coefficient is the stress's whole effect.
        boolean named = !regression.layout().isOfRelation(c)
                && !factor.relation().coefficientName().isEmpty()
                && regression.study().interactions().stream().noneMatch(pair -> pair.contains(factor.name()));
        Optional<Supplier<Estimate>> value = named ? lifeSlope(c, coefficient) : Optional.empty();
        if (value.isEmpty()) {
            return () -> new Answers.Effect(regression.name(c), "", coefficient.get());
        }
        long accelerated = IntStream.range(0, regression.parameters().size())
                .filter(regression.layout()::isAccelerated)
                .count();
        String name = factor.relation().coefficientName()
                + (regression.factors().size() > 1 || !factor.isTemperature() ? " of " + factor.name() : "")
                + (accelerated > 1 ? " for " + parameter.name() : "");
        return () -> new Answers.Effect(regression.name(c), name, value.get().get());
    }

    private Map<String, Integer> powersOfTime(LinearPredictor use) {
        double[] at = fit.hasEstimate()
                ? estimates.coefficients
                : BoundChoice.edges(fit, questions.bounds().confidence()).get(0);
        Map<String, Integer> powers = new HashMap<>();
        for (int p = 0; p < regression.parameters().size(); p++) {
            String name = regression.parameterNames().get(p);
            int power = powerOfTime(use.law(TimeScale.movedBy(regression.model(), regression.causes(), name), at), p);
            if (power != 0) {
                powers.put(name, power);
            }
        }
        return Map.copyOf(powers);
    }

    /** 1 for a parameter that is a time, −1 for a rate, and 0 for any other. */
    private int powerOfTime(Law law, int parameter) {
        if (law.model().plainTime()) {
            return ModelForm.isLocationScale(law.model()) ? 1 : 0;
        }
        if (regression.parameters().get(parameter).link() != Link.LOG
                || !regression.layout().isAccelerated(parameter)) {
            return 0;
        }
        double elasticity = regression.response().elasticity(law, parameter);
        return Math.abs(Math.abs(elasticity) - 1) < TimeScale.SAME_SLOPE ? (int) Math.signum(elasticity) : 0;
    }

    /** A coefficient as a slope of the logarithm of life, if it is one. */
    private Optional<Supplier<Estimate>> lifeSlope(int c, Supplier<Estimate> coefficient) {
        Parameter.Acceleration acceleration = regression.layout().declared(c).acceleration();
        if (acceleration != Parameter.Acceleration.LOG_RATE || !fit.hasEstimate()) {
            return acceleration == Parameter.Acceleration.LOG_LIFE ? Optional.of(coefficient) : Optional.empty();
        }
        List<LinearPredictor> tested =
                fit.tested().stream().map(at -> regression.place(at, "data")).toList();
        return LifeQuantities.lifeSlope(regression, c, tested, estimates.coefficients)
                .map(inquiry::ask);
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

    private List<Supplier<Answers.Acceleration>> accelerations(LinearPredictor use) {

        double[] atUse = regression.conditions().encode(questions.use(), "use");
        List<Supplier<Answers.Acceleration>> pending = new ArrayList<>();
        for (Condition level : fit.tested()) {
            if (!Arrays.equals(regression.conditions().encode(level, "data"), atUse)) {
                Supplier<Estimate> value =
                        inquiry.ask(LifeQuantities.ratio(regression.model(), use, regression.place(level, "data")));
                pending.add(() -> new Answers.Acceleration(level, value.get()));
            }
        }
        return pending;
    }

    /** The kind's one number, with no other bound looked for. */
    public Optional<Estimate> headline() {
        Optional<Supplier<Estimate>> first = fit.kind().headline(inquiry).map(inquiry::ask);
        first.ifPresent(asked -> inquiry.bound());
        return first.map(Supplier::get);
    }
}
