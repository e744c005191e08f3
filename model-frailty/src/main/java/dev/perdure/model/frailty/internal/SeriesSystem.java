package dev.perdure.model.frailty.internal;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Parts in series that share an unseen environment Z; given Z, part j fails at the constant rate Z × rate[j]. */
final class SeriesSystem implements CompetingModel {
    private final Frailty frailty;
    private final List<Parameter> parameters;
    private final int parts;
    // The parts whose failure ends life: all of them, or one alone.
    private final int first;
    private final int last;

    SeriesSystem(Frailty frailty) {
        this(frailty, parameters(frailty, List.of()), 0, 0);
    }

    private SeriesSystem(Frailty frailty, List<Parameter> parameters, int first, int last) {
        this.frailty = frailty;
        this.parameters = parameters;
        this.parts = parameters.size() - frailty.parameters().size();
        this.first = first;
        this.last = last;
    }

    private static List<Parameter> parameters(Frailty frailty, List<String> causes) {
        Stream<String> names =
                causes.isEmpty() ? Stream.of("rate") : causes.stream().map(cause -> "rate[" + cause + "]");
        return Stream.concat(
                        names.map(name -> Parameter.of(name, Link.LOG, Parameter.Acceleration.LOG_RATE)),
                        frailty.parameters().stream())
                .toList();
    }

    Frailty frailty() {
        return frailty;
    }

    /** The number of rates, which is also the place of the frailty's parameter. */
    int parts() {
        return parts;
    }

    @Override
    public CompetingModel withCauses(List<String> causes) {
        return new SeriesSystem(frailty, parameters(frailty, causes), 0, Math.max(0, causes.size() - 1));
    }

    @Override
    public LifeModel alone(int cause) {
        return new SeriesSystem(frailty, parameters, cause, cause);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    Jet totalRate(Point at) {
        Jet total = at.jet(first);
        for (int part = first + 1; part <= last; part++) {
            total = total.plus(at.jet(part));
        }
        return total;
    }

    private Jet logLikelihood(double time, boolean failed, Point at) {
        Jet total = totalRate(at);
        double inverse = 1 / total.value();
        return frailty.logLikelihood(
                total.apply(Math.log(total.value() * time), inverse, -inverse * inverse), failed, at, parts);
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logLikelihood(time, false, at));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(logLikelihood(time, true, at).plus(totalRate(at).log()));
    }

    @Override
    public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
        out.set(logLikelihood(time, true, at).plus(at.linkedJet(cause)));
    }

    @Override
    public double[] start(Guess guess) {
        double[] linked = new double[parameters.size()];
        Arrays.fill(linked, 0, parts, -Math.log(parts * guess.life()));
        Arrays.fill(
                linked, parts, linked.length, frailty == Frailty.GAMMA ? Math.log(Math.min(0.7, guess.spread())) : 1);
        return linked;
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.of(
                frailty.hazardAt(-Math.log1p(-p), at, parts) / totalRate(at).value());
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(frailty.meanFactor(at, parts) / totalRate(at).value());
    }

    @Override
    public List<Derived> derived() {
        return frailty == Frailty.NONE
                ? List.of()
                : List.of(new Derived("tau", Link.LOGIT, at -> frailty.kendallsTau(at, parts)));
    }
}
