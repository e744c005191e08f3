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
import java.util.stream.IntStream;

/** The life left to a unit that has survived to an age. */
public final class ResidualLife implements LifeModel {
    private final LifeModel model;
    private final double age;

    private ResidualLife(LifeModel model, double age) {
        this.model = model;
        this.age = age;
    }

    public static LifeModel of(LifeModel model, double age) {
        return age > 0 ? new ResidualLife(model, age) : model;
    }

    /** The same life, of a model that is changed beneath the age. */
    public static LifeModel beneath(LifeModel model, UnaryOperator<LifeModel> change) {
        return model instanceof ResidualLife aged
                ? new ResidualLife(change.apply(aged.model), aged.age)
                : change.apply(model);
    }

    /** The density by which a quantile's error is judged. */
    static double logBroadDensity(Law law, double time) {
        if (law.model() instanceof ResidualLife aged && aged.model instanceof CumulativeExposure exposed) {
            Derivatives survived = new Derivatives(law.size());
            exposed.logSurvival(aged.age, law.point(), survived);
            return exposed.logBroadDensity(aged.age + time, law.point()) - survived.value();
        }
        return law.model() instanceof CumulativeExposure exposed
                ? exposed.logBroadDensity(time, law.point())
                : law.logDensity(time);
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

    /** A population is costly, so its search starts where the typical group's life ends. */
    @Override
    public OptionalDouble quantile(double p, Point at) {
        return model instanceof MarginalLife population
                ? OptionalDouble.of(new Law(
                                this,
                                IntStream.range(0, parameters().size())
                                        .mapToDouble(at::linked)
                                        .toArray(),
                                at.site())
                        .quantileNear(p, population.typicalMedian(at) - age))
                : OptionalDouble.empty();
    }

    /** From the model's own mean where it has one, since a heavy tail can be beyond any integral. */
    @Override
    public OptionalDouble mean(Point at) {
        OptionalDouble whole = model.mean(at);
        if (whole.isEmpty() || model.plainTime() || Double.isInfinite(whole.getAsDouble())) {
            return model.plainTime() ? OptionalDouble.empty() : whole;
        }
        Law law = new Law(
                model,
                IntStream.range(0, parameters().size()).mapToDouble(at::linked).toArray(),
                at.site());
        double[] early = {0};
        FailureQuadrature.visit(law, Double.NEGATIVE_INFINITY, age, (time, weight) -> early[0] += weight * time);
        double late = whole.getAsDouble() - early[0] * law.cdf(age);
        double left = late / Math.exp(law.logSurvival(age)) - age;
        // Far into a light tail the differences lose their digits, and there the integral is easy.
        return late > 0.2 * whole.getAsDouble() && left > 0.2 * age ? OptionalDouble.of(left) : OptionalDouble.empty();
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
