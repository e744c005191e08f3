package dev.perdure.model.frailty.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import java.util.List;

/**
 * The law of the environment Z, seen through H: the parts' cumulative hazard in the standard environment Z = 1. Its
 * parameter, if it has one, is at the given place in a point.
 */
enum Frailty {
    NONE,
    GAMMA,
    STABLE;

    private static final Jet ZERO = Jet.constant(0);

    List<Parameter> parameters() {
        return switch (this) {
            case NONE -> List.of();
            case GAMMA -> List.of(Parameter.of("alpha", Link.LOG).withLimit(0, "independence"));
            case STABLE -> List.of(Parameter.of("theta", Link.LOGIT).withLimit(1, "independence"));
        };
    }

    /** The law in force: at its parameter's limit, each is independence. */
    Frailty at(Point at, int place) {
        return this == NONE || Double.isInfinite(at.linked(place)) ? NONE : this;
    }

    /** ln E[exp(−ZH)], plus for a failure ln E[Z | alive], by which the hazard exceeds the standard one. */
    Jet logLikelihood(Jet logHazard, boolean failed, Point at, int place) {
        return switch (at(at, place)) {
            case NONE -> logHazard.exp().negate();
            case GAMMA -> {
                Jet logAlpha = at.linkedJet(place);
                double inverse = 1 / at.value(place);
                yield softplus(logHazard.plus(logAlpha))
                        .times(logAlpha.apply(-inverse - (failed ? 1 : 0), inverse, -inverse));
            }
            case STABLE -> {
                Jet scaled = logHazard.times(at.jet(place));
                double hazard = Math.exp(scaled.value());
                yield failed
                        ? scaled.apply(scaled.value() - hazard, 1 - hazard, -hazard)
                                .minus(logHazard)
                                .plus(at.jet(place).log())
                        : scaled.apply(-hazard, -hazard, -hazard);
            }
        };
    }

    /** ln(1 + e^x). */
    static Jet softplus(Jet x) {
        return x.logAddExp(ZERO);
    }

    /** The H at which −ln S reaches a value. */
    double hazardAt(double minusLogSurvival, Point at, int place) {
        return switch (at(at, place)) {
            case NONE -> minusLogSurvival;
            case GAMMA -> Math.expm1(at.value(place) * minusLogSurvival) / at.value(place);
            case STABLE -> Math.pow(minusLogSurvival, 1 / at.value(place));
        };
    }

    /** E[1/Z]: the mean life over that in the standard environment. */
    double meanFactor(Point at, int place) {
        return switch (at(at, place)) {
            case NONE -> 1;
            case GAMMA -> at.value(place) < 1 ? 1 / (1 - at.value(place)) : Double.POSITIVE_INFINITY;
            case STABLE ->
                Math.exp(Special.logGamma(Jet.constant(1 + 1 / at.value(place))).value());
        };
    }

    double kendallsTau(Point at, int place) {
        return switch (at(at, place)) {
            case NONE -> 0;
            case GAMMA -> at.value(place) / (at.value(place) + 2);
            case STABLE -> Link.LOGIT.invert(-at.linked(place));
        };
    }

    /** E[Z], given that a system failed, or was still working, at H. */
    double expected(double hazard, boolean failed, Point at, int place) {
        return switch (at(at, place)) {
            case NONE -> 1;
            case GAMMA -> (1 + (failed ? at.value(place) : 0)) / (1 + at.value(place) * hazard);
            case STABLE ->
                at.value(place) * Math.pow(hazard, at.value(place) - 1) + (failed ? (1 - at.value(place)) / hazard : 0);
        };
    }
}
