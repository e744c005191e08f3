package dev.perdure.internal.fit;

import dev.perdure.api.LifeModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.EdgeBounds;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.quantity.CauseProbability;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the quantities that are asked of a fit, so that all get their bounds at once. A supplier works once {@link #bound} has run. Not thread-safe. */
public final class Inquiry {
    public final Estimation fit;
    public final Questions questions;
    private final Regression regression;
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Estimate> found = new ArrayList<>();

    public Inquiry(Estimation fit, Questions questions) {
        this.fit = fit;
        this.questions = questions;
        this.regression = fit.regression();
    }

    /** Whether a use condition is given, or needed. */
    public boolean hasUse() {
        return regression.factors().isEmpty()
                || !questions.use().values().isEmpty()
                || (!questions.quantiles().isEmpty() && Double.isNaN(questions.targetLife()))
                || !questions.times().isEmpty();
    }

    public LinearPredictor use() {
        return regression.place(questions.use(), "use");
    }

    /** From the age that was asked about, by one cause alone unless that is −1. */
    private LifeModel life(int cause) {
        return ResidualLife.of(Causes.alone(regression.model(), cause), questions.age());
    }

    public Supplier<Estimate> ask(Quantity quantity) {
        int index = quantities.size();
        quantities.add(quantity);
        return () -> found.get(index);
    }

    /** Finds every bound, and returns what went wrong in that. */
    public List<Warning> bound() {
        if (!fit.hasEstimate()) {
            List<double[]> edge = BoundChoice.edges(fit, questions.bounds().confidence());
            for (Quantity quantity : quantities) {
                double value = quantity.value(edge.get(0));
                found.add(
                        EdgeBounds.oneSided(Double.NaN, quantity.natural(value), quantity.value(edge.get(1)) > value));
            }
            return List.of();
        }
        Bounder bounder = BoundChoice.bounder(fit, questions.bounds());
        found.addAll(bounder.estimates(quantities));
        return bounder.warnings();
    }

    public static <T> List<T> got(List<Supplier<T>> pending) {
        return pending.stream().map(Supplier::get).toList();
    }

    public static <T> Map<String, T> got(Map<String, Supplier<T>> pending) {
        Map<String, T> values = new LinkedHashMap<>();
        pending.forEach((name, value) -> values.put(name, value.get()));
        return Collections.unmodifiableMap(values);
    }

    /** The first quantile asked, or else the first failure probability. */
    Optional<Quantity> firstAsked() {
        if (!questions.quantiles().isEmpty()) {
            return Optional.of(LifeQuantities.quantile(
                    life(-1), use(), questions.quantiles().get(0)));
        }
        return questions.times().stream()
                .findFirst()
                .map(time -> LifeQuantities.probability(life(-1), use(), time, true));
    }

    /** At use, by one cause alone unless that is −1. */
    public List<Supplier<Answers.Quantile>> quantiles(int cause) {
        List<Supplier<Answers.Quantile>> pending = new ArrayList<>();
        for (double p : questions.quantiles()) {
            Supplier<Estimate> value = ask(LifeQuantities.quantile(life(cause), use(), p));
            pending.add(() -> new Answers.Quantile(p, value.get()));
        }
        return pending;
    }

    /** What is asked wherever a unit has one life: its chances, its mean and its causes. */
    public Supplier<OwnAnswers> aboutLife() {
        if (!hasUse()) {
            return () -> OwnAnswers.NONE;
        }
        List<Supplier<Answers.Probability>> failed = probabilities(true);
        List<Supplier<Answers.Probability>> surviving = probabilities(false);
        Supplier<Estimate> mean = ask(LifeQuantities.mean(life(-1), use()));
        Optional<Supplier<Estimate>> never = Optional.of(use())
                .filter(LinearPredictor::mayNeverFail)
                // Where the fit has left that part out, its share is no estimate.
                .filter(place -> regression
                        .layout()
                        .voided(fit.estimates().coefficients)
                        .findAny()
                        .isEmpty())
                .map(place -> ask(LifeQuantities.probability(life(-1), place, Tolerances.HUGE, false)));
        Map<String, Supplier<Answers.Cause>> causes = new LinkedHashMap<>();
        for (int cause = 0; cause < regression.causes().size(); cause++) {
            if (questions.without().contains(regression.causes().get(cause))) {
                continue;
            }
            List<Supplier<Answers.Quantile>> quantiles = quantiles(cause);
            Supplier<Estimate> share =
                    regression.causes().size() == 1 + questions.without().size()
                            ? () -> new Estimate(1, 1, 1)
                            : ask(CauseProbability.of(regression, use(), cause, questions.age()));
            causes.put(regression.causes().get(cause), () -> new Answers.Cause(got(quantiles), share.get()));
        }
        return () -> new OwnAnswers(
                got(failed),
                got(surviving),
                Optional.of(mean.get()),
                got(causes),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                never.map(Supplier::get));
    }

    private List<Supplier<Answers.Probability>> probabilities(boolean failed) {
        List<Supplier<Answers.Probability>> pending = new ArrayList<>();
        for (double time : questions.times()) {
            Supplier<Estimate> value = ask(LifeQuantities.probability(life(-1), use(), time, failed));
            pending.add(() -> new Answers.Probability(time, value.get()));
        }
        return pending;
    }
}
