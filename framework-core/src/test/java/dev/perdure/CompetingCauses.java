package dev.perdure;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Independent causes, each with S = exp(−(t / scale)^shape).
 *
 * @param shaped whether each cause has a shape; otherwise it is 1
 * @param labels what follows a parameter's name, for each cause
 * @param acting the causes that end life
 */
record CompetingCauses(boolean shaped, List<String> labels, List<Integer> acting) implements CompetingModel {
    CompetingCauses(boolean shaped) {
        this(shaped, List.of(""), List.of(0));
    }

    @Override
    public CompetingModel withCauses(List<String> causes) {
        return causes.isEmpty()
                ? new CompetingCauses(shaped)
                : new CompetingCauses(
                        shaped,
                        causes.stream().map(cause -> "[" + cause + "]").toList(),
                        IntStream.range(0, causes.size()).boxed().toList());
    }

    @Override
    public LifeModel alone(int cause) {
        return new CompetingCauses(shaped, labels, List.of(cause));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>();
        labels.forEach(label -> all.add(Parameter.of("scale" + label, Link.LOG, Parameter.Acceleration.LOG_LIFE)));
        if (shaped) {
            labels.forEach(label -> all.add(Parameter.of("shape" + label, Link.LOG)));
        }
        return all;
    }

    private Jet logShape(int cause, Point at) {
        return shaped ? at.linkedJet(labels.size() + cause) : Jet.constant(0);
    }

    private Jet logCumulativeHazard(int cause, double time, Point at) {
        return at.linkedJet(cause)
                .negate()
                .plus(Math.log(time))
                .times(logShape(cause, at).exp());
    }

    private Jet logHazard(int cause, double time, Point at) {
        return logCumulativeHazard(cause, time, at).plus(logShape(cause, at)).minus(Math.log(time));
    }

    private Jet logSurvival(double time, Point at) {
        return acting.stream()
                .map(cause -> logCumulativeHazard(cause, time, at).exp().negate())
                .reduce(Jet::plus)
                .orElseThrow();
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logSurvival(time, at));
    }

    @Override
    public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
        out.set(logSurvival(time, at).plus(logHazard(cause, time, at)));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(acting.stream()
                .map(cause -> logHazard(cause, time, at))
                .reduce(Jet::logAddExp)
                .orElseThrow()
                .plus(logSurvival(time, at)));
    }

    @Override
    public double[] start(Guess guess) {
        double[] linked = new double[parameters().size()];
        Arrays.fill(linked, -Math.log(guess.spread()));
        Arrays.fill(linked, 0, labels.size(), Math.log(guess.life()));
        return linked;
    }
}
