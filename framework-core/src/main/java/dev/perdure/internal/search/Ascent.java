package dev.perdure.internal.search;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A climb, the objective in whose coordinates it ended, and whether another start found another maximum nearly as high. */
public record Ascent(Objective objective, Climb climb, boolean hasRival) {
    /** In working units. A climb that has come to rest moves far less than this. */
    public static final double MOVING = 0.05;

    /** Two climbs to one maximum end far closer than this, even where it is all but level. */
    private static final double APART = 0.1;

    Ascent(Objective objective, Climb climb) {
        this(objective, climb, false);
    }

    /** Climbs from coefficients of the centred terms. One that runs to a parameter's limit is finished there. */
    public static Ascent from(Objective objective, double[] centred) {
        Coordinates coordinates = objective.coordinates();
        Climb climb = Newton.climb(
                objective::evaluate,
                coordinates.logarithmic(),
                coordinates.limits(),
                at -> objective.spike(coordinates.centred(at)).isPresent(),
                coordinates.fromCentred(centred));
        if (climb.end != Climb.End.NEARING_LIMIT) {
            return new Ascent(objective, climb).inOrder();
        }
        Ascent edge = from(objective.atLimit(climb), coordinates.centred(climb.at));
        return edge.isPeak() && edge.value() >= climb.value ? edge : plain(objective, climb.at);
    }

    private static Ascent plain(Objective objective, double[] working) {
        return new Ascent(
                objective,
                Newton.climb(objective::evaluate, objective.coordinates().logarithmic(), working));
    }

    /** At rest on a ridge, at these working coordinates. */
    static Ascent level(Objective objective, double[] working) {
        return new Ascent(objective, Climb.level(working, objective.evaluate(working)));
    }

    /** The same maximum with the model's parts in order, unless fixed values or stresses tell them apart. */
    private Ascent inOrder() {
        double[] centred = centred();
        UnaryOperator<double[]> swap =
                isPeak() ? objective.modality().relabelling(centred).orElse(null) : null;
        if (swap == null) {
            return this;
        }
        CoefficientLayout layout = objective.layout();
        double[] swapped = new double[centred.length];
        for (int c = 0; c < swapped.length; c++) {
            String term = layout.term(c);
            swapped[c] = swap.apply(layout.parameterNames().stream()
                    .mapToInt(name -> layout.names().indexOf(name + term))
                    .mapToDouble(place -> place < 0 ? 0 : centred[place])
                    .toArray())[layout.parameterOf(c)];
        }
        double[] at = objective.coordinates().fromCentred(swapped);
        return Math.abs(objective.evaluate(at).value - value()) < Tolerances.SAME_HEIGHT ? plain(objective, at) : this;
    }

    /** The higher one. A verified maximum yields only to a value that is higher beyond rounding; where there are spikes, only to another. */
    public static Ascent better(@Nullable Ascent held, Ascent challenger) {
        if (held == null) {
            return challenger;
        }
        if (held.isUndefined()) {
            return !challenger.isUndefined() || Double.isNaN(held.climb.value) ? challenger : held;
        }
        if (held.objective.modality().hasSpikes() && held.isPeak() != challenger.isPeak()) {
            return held.isPeak() ? held : challenger;
        }
        double margin = Tolerances.HIGHER + Tolerances.SUM_ROUNDING * Math.abs(held.value());
        double needed = challenger.isPeak() && !held.isPeak() ? -margin : margin;
        return challenger.value() > held.value() + needed ? challenger : held;
    }

    public boolean isPeak() {
        return climb.isPeak();
    }

    /** Whether it ended at a maximum or on a ridge, so that its value is the least upper bound there. */
    public boolean isAtRest() {
        return isPeak() || climb.end == Climb.End.PLATEAU;
    }

    public boolean isUndefined() {
        return climb.end == Climb.End.UNDEFINED;
    }

    /** Whether it is a maximum with every coordinate of that objective still free. */
    public boolean isPeakInside(Objective other) {
        return isPeak() && climb.at.length == other.coordinates().size();
    }

    /** Whether the two are different maxima of one objective. */
    public boolean isApartFrom(Ascent other) {
        return climb.at.length == other.climb.at.length
                && Linear.largest(Linear.plus(climb.at, -1, other.climb.at)) > APART;
    }

    public double value() {
        return isUndefined() ? Double.NEGATIVE_INFINITY : climb.value;
    }

    /** How far it was still moving. */
    public double drift() {
        return Linear.largest(climb.drift);
    }

    /** The way it was still moving, or else the one in which the objective is most level. */
    public double[] openDirection() {
        return drift() > MOVING ? climb.drift : Ridges.flattest(climb.curvature);
    }

    public double[] centred() {
        return objective.coordinates().centred(climb.at);
    }

    public double[] coefficients() {
        return objective.coordinates().coefficients(climb.at);
    }

    /** Throws the model's refusal if it ended on a spike. */
    public void checkNoSpike() {
        Optional<Notice> spike = objective.spike(centred());
        if (spike.isPresent()) {
            throw spike.get().undetermined();
        }
    }
}
