package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.List;
import java.util.OptionalDouble;

/** The life by one cause, from a plugin that gives it in the type of all its causes. Taken for that, it would be given the others' densities too. */
record OneCause(LifeModel life) implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return life.parameters();
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        life.logSurvival(time, at, out);
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        life.logCdf(time, at, out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        life.logDensity(time, at, out);
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return life.quantile(p, at);
    }

    @Override
    public double[] start(Guess guess) {
        return life.start(guess);
    }

    @Override
    public double supportStart(Point at) {
        return life.supportStart(at);
    }

    @Override
    public boolean plainTime() {
        return life.plainTime();
    }

    @Override
    public StandardDistribution paper() {
        return life.paper();
    }

    @Override
    public List<String> sites() {
        return life.sites();
    }
}
