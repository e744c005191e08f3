package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.CoefficientLayout;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.MultiStart;
import dev.perdure.internal.search.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points from which a profile likelihood's other branches can be reached. The coefficients that the data allows need not form one
 * lump round the estimate: they may include other maxima, or stretch along a parameter to its limit.
 */
final class ProfileBranches {
    /** A parameter with a limit is held at these distances from its start, on the link scale and towards that limit. */
    private static final double[] STATIONS = {-6, -4.5, -3, -2, -1, 0, 1.5, 3};

    /** Each further limit doubles a search. With more, a station is climbed inside the ranges alone: the edges are branches already. */
    private static final int MOST_LIMITS = 2;

    /** A point, and the objective in which a trace from it moves. */
    static final class Start {
        final Objective objective;
        final double[] coefficients;
        final double logLikelihood;

        /** Whether it is a maximum of its objective, and so is worth a trace wherever it lies. */
        final boolean isPeak;

        private @Nullable Quadratic top;

        Start(Objective objective, double[] coefficients, double logLikelihood, boolean isPeak) {
            this.objective = objective;
            this.coefficients = coefficients;
            this.logLikelihood = logLikelihood;
            this.isPeak = isPeak;
        }

        /** The likelihood here, which every bound from this point starts with. */
        synchronized Quadratic top() {
            if (top == null) {
                top = objective.evaluate(objective.coordinates().working(coefficients));
            }
            return top;
        }
    }

    private ProfileBranches() {}

    /** The estimate's own start is not among them. */
    static List<Start> of(Objective objective, NormalApproximation estimates) {
        List<Start> starts = new ArrayList<>();
        if (objective.modality().isUnimodal()) {
            return starts;
        }
        boolean hasRivals = !objective.isCostly() || !objective.modality().isRegular();
        List<Integer> limited = new ArrayList<>(objective.limited());
        // A maximum far above its edges has nothing to find there.
        limited.removeIf(parameter -> !hasRivals
                && objective.atLimit(parameter).best(estimates.coefficients).value()
                        < estimates.logLikelihood - Tolerances.OUT_OF_REACH);
        for (Objective branch : withEdges(objective, limited)) {
            for (Ascent end : hasRivals ? MultiStart.peaks(branch) : List.of(branch.best(estimates.coefficients))) {
                if ((!branch.equals(objective)
                                || Math.abs(end.value() - estimates.logLikelihood) > Tolerances.SAME_HEIGHT)
                        && starts.stream()
                                .noneMatch(known ->
                                        Math.abs(known.logLikelihood - end.value()) < Tolerances.SAME_HEIGHT)) {
                    starts.add(new Start(branch, end.coefficients(), end.value(), true));
                }
            }
        }
        for (int parameter : limited) {
            for (double station : STATIONS) {
                Objective held = objective.fix(
                        parameter,
                        objective.start(parameter) + Math.signum(objective.linkedLimit(parameter)) * station);
                Ascent end = limited.size() > MOST_LIMITS
                        ? Ascent.from(held, held.offLimits(held.coordinates().centredOf(estimates.coefficients)))
                        : held.best(estimates.coefficients);
                starts.add(new Start(objective, end.coefficients(), end.value(), false));
            }
        }
        return starts;
    }

    /** The objective, and the same with each of these parameters at its limit. */
    static List<Objective> withEdges(Objective objective, List<Integer> limited) {
        return Stream.concat(Stream.of(objective), limited.stream().map(parameter -> objective.atLimit(parameter)))
                .toList();
    }

    /** Points that are z standard errors from the estimate: along each coefficient, and along each parameter's own part of a quantity's gradient. */
    static List<double[]> scouts(CoefficientLayout layout, NormalApproximation estimates, Quantity quantity, double z) {
        double[] gradient = quantity.gradient(estimates.coefficients);
        Stream<double[]> parts = IntStream.range(0, layout.parameters().size())
                .filter(p -> !layout.isConstant(p))
                .mapToObj(p -> IntStream.range(0, gradient.length)
                        .mapToDouble(c -> layout.parameterOf(c) == p ? gradient[c] : 0)
                        .toArray());
        return Stream.concat(parts, IntStream.range(0, gradient.length).mapToObj(c -> Linear.axis(gradient.length, c)))
                .filter(direction -> estimates.standardError(direction) > 0)
                .flatMap(direction -> Stream.of(z, -z)
                        .map(errors -> Linear.plus(
                                estimates.coefficients,
                                errors / estimates.standardError(direction),
                                Linear.times(estimates.covariance, direction))))
                .toList();
    }
}
