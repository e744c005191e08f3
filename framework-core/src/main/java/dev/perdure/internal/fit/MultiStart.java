package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Climbs from a problem's starts. With many rows it tries them on a sample, and takes only the promising ends to all rows. */
final class MultiStart {
    private static final int SAMPLE = 4000;
    /** A maximum that is lower by less than this is a rival. */
    private static final double NEARLY_AS_HIGH = 1;
    /** A sample's maximum that is lower by more than this, in the sample's own log-likelihood, is not the whole data's. */
    private static final double HOPELESS = 15;

    private MultiStart() {}

    /**
     * The highest end.
     *
     * @param hint centred coefficients to try first
     * @param everyStart whether to go on after the first maximum
     * @param haveAnswer whether a maximum at a limit is in hand, so that finding nothing better is an answer too
     * @return empty only with an answer in hand
     */
    static Optional<Ascent> best(FitProblem problem, double @Nullable [] hint, boolean everyStart, boolean haveAnswer) {
        List<Ascent> ends = new ArrayList<>();
        if (hint != null && !everyStart) {
            ends.add(Ascent.from(problem, hint));
            if (ends.get(0).isPeak() || haveAnswer) {
                return Optional.of(ends.get(0));
            }
        }
        double[] untried = everyStart ? hint : null;
        ends.addAll(
                isLarge(problem)
                        ? bySample(problem, untried, everyStart, haveAnswer)
                        : ends(problem, untried, everyStart));
        return ends.isEmpty() ? Optional.empty() : Optional.of(withRivals(ends));
    }

    /** The maxima inside the ranges; with many rows, only those that may matter. */
    static List<Ascent> peaks(FitProblem problem) {
        FitProblem tried = isLarge(problem) ? middle(problem).thinned(SAMPLE) : problem;
        List<Ascent> ends = tried.starts().stream()
                .map(start -> Ascent.from(tried, staged(tried, start)))
                .toList();
        return (isLarge(problem) ? finished(problem, ends) : ends)
                .stream().filter(end -> end.isPeakInside(problem)).toList();
    }

    private static boolean isLarge(FitProblem problem) {
        return problem.rows() > 3 * SAMPLE;
    }

    private static List<Ascent> ends(FitProblem problem, double @Nullable [] hint, boolean everyStart) {
        List<Ascent> ends = new ArrayList<>();
        if (hint != null) {
            ends.add(Ascent.from(problem, hint));
        }
        // Among spikes no start can be spared, so they may as well climb side by side.
        boolean together = everyStart && problem.hasSpikes();
        if (together) {
            FitProblem single = problem.inner();
            ends.addAll(problem.workers()
                    .map(
                            single.starts().size(),
                            i -> Ascent.from(
                                    single, staged(single, single.starts().get(i)))));
        }
        for (double[] start : together ? List.<double[]>of() : problem.starts()) {
            ends.add(Ascent.from(problem, staged(problem, start)));
            boolean enough = highest(ends).isPeak()
                    ? !everyStart || problem.hasOneMaximum()
                    : isSampleWithoutMaximum(problem, ends);
            if (enough) {
                return ends;
            }
        }
        if (everyStart) {
            SlopeStarts.around(highest(ends), problem).forEach(start -> ends.add(Ascent.from(problem, start)));
        }
        return ends;
    }

    /** A sample's climbs towards no maximum are long, and two that agree are enough to go on to all rows. */
    private static boolean isSampleWithoutMaximum(FitProblem problem, List<Ascent> ends) {
        Ascent top = highest(ends);
        return problem.rows() < problem.sample().size()
                && ends.stream().filter(end -> agreeOnNoMaximum(end, top)).count() > 1;
    }

    private static List<Ascent> bySample(
            FitProblem problem, double @Nullable [] hint, boolean everyStart, boolean haveAnswer) {
        List<Ascent> rough = ends(middle(problem).thinned(SAMPLE), hint, everyStart);
        List<Ascent> ends = finished(problem, rough);
        Ascent top = highest(rough);
        boolean settled =
                ends.isEmpty() ? haveAnswer && top.isPeak() : highest(ends).isPeak();
        if (!top.isPeak() && top.climb().end != Climb.End.UNDEFINED) {
            Ascent end = onAllRows(problem, top);
            ends.add(end);
            // That a sample rises to a spike says nothing of the whole data's local maxima.
            settled = end.isPeak()
                    || (!problem.hasSpikes() && end.climb().end == top.climb().end && isBorneOut(top, end.value()));
        }
        // A sample can lack the few rows that hold a coefficient, and then leads far astray.
        for (int next = 0; !settled && next < problem.starts().size(); next++) {
            Ascent end = Ascent.from(problem, staged(problem, problem.starts().get(next)));
            settled = end.isPeak() || ends.stream().anyMatch(other -> agreeOnNoMaximum(end, other));
            ends.add(end);
        }
        return ends;
    }

    /** From where a sample found no maximum. Its rise is far along, so rows that would stop it show at once. */
    private static Ascent onAllRows(FitProblem problem, Ascent rough) {
        Climb climb = rough.climb();
        if (climb.end == Climb.End.RISING) {
            Quadratic all = problem.evaluate(climb.at);
            if (all.isFinite() && isBorneOut(rough, all.value)) {
                return new Ascent(problem, climb.with(all));
            }
        }
        return Ascent.from(problem, rough.centred());
    }

    private static boolean isBorneOut(Ascent rough, double onAllRows) {
        return onAllRows > rough.value() - 0.05 * Math.abs(rough.value()) - 1;
    }

    private static boolean agreeOnNoMaximum(Ascent one, Ascent other) {
        return Double.isFinite(one.value() + other.value())
                && one.climb().end == other.climb().end
                && (one.climb().end == Climb.End.RISING || Math.abs(one.value() - other.value()) < 1e-3);
    }

    /** From each of a sample's distinct maxima that might be the highest, a climb on all rows. */
    private static List<Ascent> finished(FitProblem problem, List<Ascent> rough) {
        double least = rough.stream()
                        .filter(Ascent::isPeak)
                        .mapToDouble(Ascent::value)
                        .max()
                        .orElse(0)
                - HOPELESS * problem.rows() / SAMPLE;
        List<Ascent> distinct = new ArrayList<>();
        for (Ascent end : rough) {
            if (end.isPeakInside(problem)
                    && end.value() > least
                    && distinct.stream().allMatch(end::isApartFrom)) {
                distinct.add(end);
            }
        }
        return distinct.stream()
                .map(end -> Ascent.from(problem, closer(problem, end)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** With very many rows, the maximum of a tenth of them saves a pass over all. */
    private static FitProblem middle(FitProblem problem) {
        return problem.rows() < 100 * SAMPLE ? problem : problem.thinned(problem.rows() / 10);
    }

    private static double[] closer(FitProblem problem, Ascent rough) {
        FitProblem middle = middle(problem);
        Ascent finer = middle.rows() < problem.rows() ? Ascent.from(middle, rough.centred()) : rough;
        return (finer.isPeakInside(problem) ? finer : rough).centred();
    }

    private static Ascent highest(List<Ascent> ends) {
        Ascent best = ends.get(0);
        for (Ascent end : ends.subList(1, ends.size())) {
            best = Ascent.better(best, end);
        }
        return best;
    }

    private static Ascent withRivals(List<Ascent> ends) {
        Ascent top = highest(ends);
        return new Ascent(
                top.problem(),
                top.climb(),
                ends.stream()
                        .anyMatch(end ->
                                (end.isPeak() || (top.problem().hasSpikes() && end.climb().end == Climb.End.PLATEAU))
                                        && end.value() > top.value() - NEARLY_AS_HIGH
                                        && end.isApartFrom(top)));
    }

    /** Settles the accelerated parameters first, where stress also moves others. */
    private static double[] staged(FitProblem problem, double[] start) {
        Regression regression = problem.regression();
        FitProblem simpler = problem;
        for (int c = 0; c < start.length; c++) {
            if (regression.factorOf(c) >= 0
                    && !regression.isAccelerated(regression.parameterOf(c))
                    && problem.isFree(c)) {
                simpler = simpler.fixCoefficient(c, 0);
            }
        }
        if (simpler.coordinates().size() == problem.coordinates().size()) {
            return start;
        }
        Ascent first = Ascent.from(simpler, start);
        return first.isPeakInside(simpler) ? first.centred() : start;
    }
}
