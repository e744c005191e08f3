package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.List;

/** The life left to a unit that has survived to an age. */
public final class Aged implements LifeModel {
    private final LifeModel model;
    private final double age;

    private Aged(LifeModel model, double age) {
        this.model = model;
        this.age = age;
    }

    public static LifeModel of(LifeModel model, double age) {
        return age > 0 ? new Aged(model, age) : model;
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
    public StandardDistribution paper() {
        return model.paper();
    }
}
