package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** The life left to a unit that has survived to an age. */
public final class ResidualLife implements DerivedLife {
    /** A difference that is at least this share of its terms has lost less than a digit. */
    private static final double KEEPS_DIGITS = 0.2;

    private final LifeModel model;
    private final double age;

    private ResidualLife(LifeModel model, double age) {
        this.model = model;
        this.age = age;
    }

    public static LifeModel of(LifeModel model, double age) {
        return age > 0 ? new ResidualLife(model, age) : model;
    }

    @Override
    public LifeModel changed(UnaryOperator<LifeModel> change) {
        return new ResidualLife(change.apply(model), age);
    }

    /** Any model's density by which a quantile's error is judged. */
    public static double logBroadDensity(LifeModel model, int size, double time, Point at) {
        return ModelForm.derived(model)
                .map(life -> life.logBroadDensity(time, at))
                .orElse(OptionalDouble.empty())
                .orElseGet(() -> {
                    Derivatives out = new Derivatives(size);
                    model.logDensity(time, at, out);
                    return out.value();
                });
    }

    @Override
    public OptionalDouble logBroadDensity(double time, Point at) {
        Derivatives survived = new Derivatives(parameters().size());
        model.logSurvival(age, at, survived);
        return OptionalDouble.of(logBroadDensity(model, parameters().size(), age + time, at) - survived.value());
    }

    @Override
    public List<Parameter> parameters() {
        return model.parameters();
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        model.logSurvival(age + time, at, out);
        condition(at, out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        model.logDensity(age + time, at, out);
        condition(at, out);
    }

    private void condition(Point at, Derivatives out) {
        Derivatives survived = new Derivatives(parameters().size());
        model.logSurvival(age, at, survived);
        out.add(survived, -1);
    }

    @Override
    public double[] start(Guess guess) {
        return model.start(guess);
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        OptionalDouble near =
                ModelForm.derived(model).map(life -> life.nearMedian(at)).orElse(OptionalDouble.empty());
        return near.isPresent()
                ? OptionalDouble.of(Law.at(this, parameters(), at).quantileNear(p, near.getAsDouble() - age))
                : near;
    }

    /** From the model's own mean where it has one, since a heavy tail can be beyond any integral. */
    @Override
    public OptionalDouble mean(Point at) {
        OptionalDouble bySteps = ModelForm.exposure(model).meanAfter(age, at);
        if (bySteps.isPresent()) {
            return bySteps;
        }
        OptionalDouble whole = model.mean(at);
        if (whole.isEmpty() || model.plainTime() || Double.isInfinite(whole.getAsDouble())) {
            return model.plainTime() ? OptionalDouble.empty() : whole;
        }
        Law law = Law.at(model, parameters(), at);
        double[] early = {0};
        FailureQuadrature.visit(law, Double.NEGATIVE_INFINITY, age, (time, weight) -> early[0] += weight * time);
        double late = whole.getAsDouble() - early[0] * law.cdf(age);
        double left = late / Math.exp(law.logSurvival(age)) - age;
        // Far into a light tail the differences lose their digits, and there the integral is easy.
        return late > KEEPS_DIGITS * whole.getAsDouble() && left > KEEPS_DIGITS * age
                ? OptionalDouble.of(left)
                : OptionalDouble.empty();
    }

    @Override
    public double supportStart(Point at) {
        return Math.max(0, model.supportStart(at) - age);
    }

    @Override
    public StandardDistribution paper() {
        return model.paper();
    }
}
