package dev.perdure.internal.increments;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.regression.Population;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** A process whose life is that of a unit from a new group. Its increments are the typical unit's, since the population's are not independent. */
record ProcessOfGroups(DegradationModel process, Population population, LifeModel life) implements DegradationModel {
    ProcessOfGroups(DegradationModel process, Population population) {
        this(process, population, population.life(process));
    }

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
    public OptionalDouble mean(Point at) {
        return life.mean(at);
    }

    @Override
    public double[] start(Guess guess) {
        return life.start(guess);
    }

    @Override
    public StandardDistribution paper() {
        return life.paper();
    }

    @Override
    public DegradationModel crossing(double distance, double age) {
        return new ProcessOfGroups(process.crossing(distance, age), population);
    }

    @Override
    public void logIncrementDensity(double from, double to, double change, Point at, Derivatives out) {
        throw new IllegalStateException("Increments are fitted unit by unit");
    }

    @Override
    public double sampleIncrement(double from, double to, Point at, RandomGenerator random) {
        return process.sampleIncrement(from, to, at, random);
    }

    @Override
    public double meanIncrement(double from, double to, Point at) {
        return process.meanIncrement(from, to, at);
    }
}
