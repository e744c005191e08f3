package dev.perdure.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A {@link StationaryProcess} on linear or power time, as the life left to a unit with a distance to go. */
final class ClockedProcess implements DegradationModel {
    private final StationaryProcess process;
    private final boolean power;
    private final double distance;
    private final double age;
    private final int own;

    ClockedProcess(StationaryProcess process, boolean power, double distance, double age) {
        this.process = process;
        this.power = power;
        this.distance = distance;
        this.age = age;
        this.own = process.parameters().size();
    }

    @Override
    public DegradationModel crossing(double newDistance, double newAge) {
        return new ClockedProcess(process, power, newDistance, newAge);
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(process.parameters());
        if (power) {
            parameters.add(Parameter.of("power", Link.LOG));
        }
        return parameters;
    }

    @Override
    public double[] start(Guess guess) {
        return Arrays.copyOf(process.start(guess), power ? own + 1 : own);
    }

    /** Δ for a stretch of time, written so that a short one after a long life keeps its digits. */
    private Jet span(double from, double length, Point at) {
        if (!power) {
            return Jet.constant(length);
        }
        Jet whole = at.jet(own).times(Math.log(from + length)).exp();
        if (from == 0) {
            return whole;
        }
        Jet earlier = at.jet(own).times(-Math.log1p(length / from));
        double kept = Math.exp(earlier.value());
        return whole.times(earlier.apply(-Math.expm1(earlier.value()), -kept, -kept));
    }

    private Jet logCrossing(boolean crossed, Jet span, Point at) {
        if (span.value() < 1e-290 || span.value() > 1e290) {
            return Jet.constant((span.value() > 1) == crossed ? 0 : Double.NEGATIVE_INFINITY);
        }
        return process.logCrossing(distance, crossed, span, at);
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logCrossing(false, span(age, time, at), at));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(logCrossing(true, span(age, time, at), at));
    }

    /** The slope of the smaller tail, by making ln Δ the jets' one variable. */
    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Point values = new Constants(at);
        double span = span(age, time, values).value();
        Jet variable = Jet.variable(0, 0, 1).exp().times(span);
        Jet tail = logCrossing(true, variable, values);
        tail = tail.value() < -0.7 ? tail : logCrossing(false, variable, values);
        double logPace = power ? at.linked(own) + (at.value(own) - 1) * Math.log(age + time) : 0;
        out.set(tail.value() + Math.log(Math.abs(tail.first(0))) - Math.log(span) + logPace);
    }

    @Override
    public void logIncrementDensity(double from, double to, double change, Point at, Derivatives out) {
        out.set(process.logDensity(change, span(from, to - from, at), at));
    }

    @Override
    public double sampleIncrement(double from, double to, Point at, RandomGenerator random) {
        return process.sample(span(from, to - from, at).value(), at, random);
    }

    @Override
    public double meanIncrement(double from, double to, Point at) {
        return process.drift(at) * span(from, to - from, at).value();
    }

    @Override
    public Optional<double[][]> incrementInformation(double from, double to, Point at) {
        Jet span = span(from, to - from, at);
        int size = power ? own + 1 : own;
        double pull = power ? span.first(own) / span.value() : 0;
        return process.information(span.value(), at).map(withSpan -> {
            double[][] matrix = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    matrix[i][j] = withSpan[i][j] * (i == own ? pull : 1) * (j == own ? pull : 1);
                }
            }
            return matrix;
        });
    }

    @Override
    public Optional<String> objection(double change) {
        return process.objection(change);
    }

    @Override
    public List<Covariate> covariates() {
        return process.covariates();
    }
}
