package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Climbs from an objective's starts. With many terms it tries them on a sample, and takes only the promising ends to all terms. */
public final class MultiStart {
    /** A sample of so many terms has its maximum a Newton step or two from the whole's. */
    private static final int SAMPLE = 4000;

    /** In samples: a smaller objective is not worth thinning, and a larger one than the second is worth thinning in two stages. */
    private static final int LARGE = 3;

    private static final int VERY_LARGE = 100;

    /** A sample's value is within this share of the whole's, unless the sample misleads. */
    private static final double SAMPLING_ERROR = 0.05;

    /** Climbs that stall on one ridge agree to this; they have no verified maximum's precision. */
    private static final double SAME_RIDGE = 1e-3;
    /** A maximum that is lower by less than this is a rival. */
    private static final double NEARLY_AS_HIGH = 1;
    /** A sample's maximum that is lower by more than this, in the sample's own log-likelihood, is not the whole objective's. */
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
    static Optional<Ascent> best(
            Objective objective, double @Nullable [] hint, boolean everyStart, boolean haveAnswer) {
        List<Ascent> ends = new ArrayList<>();
        if (hint != null && !everyStart) {
            ends.add(Ascent.from(objective, hint));
            if (ends.get(0).isPeak() || haveAnswer) {
                return Optional.of(ends.get(0));
            }
        }
        double[] untried = everyStart ? hint : null;
        ends.addAll(
                isLarge(objective)
                        ? bySample(objective, untried, everyStart, haveAnswer)
                        : ends(objective, untried, everyStart));
        return ends.isEmpty() ? Optional.empty() : Optional.of(withRivals(ends));
    }

    /** The maxima inside the ranges; with many terms, only those that may matter. */
    public static List<Ascent> peaks(Objective objective) {
        Objective tried = isLarge(objective) ? thinned(middle(objective), SAMPLE) : objective;
        List<Ascent> ends = tried.modality().starts().stream()
                .map(start -> Ascent.from(tried, staged(tried, start)))
                .toList();
        return (isLarge(objective) ? finished(objective, ends) : ends)
                .stream().filter(end -> end.isPeakInside(objective)).toList();
    }

    private static Objective thinned(Objective objective, int kept) {
        return objective.with(objective.density().thinned(kept));
    }

    private static boolean isLarge(Objective objective) {
        return objective.density().terms() > LARGE * SAMPLE;
    }

    private static List<Ascent> ends(Objective objective, double @Nullable [] hint, boolean everyStart) {
        List<Ascent> ends = new ArrayList<>();
        if (hint != null) {
            ends.add(Ascent.from(objective, hint));
        }
        // Among spikes no start can be spared, so they may as well climb side by side.
        boolean together = everyStart && objective.modality().hasSpikes();
        if (together) {
            Objective single = objective.inner();
            ends.addAll(objective
                    .workers()
                    .map(
                            single.modality().starts().size(),
                            i -> Ascent.from(
                                    single,
                                    staged(single, single.modality().starts().get(i)))));
        }
        for (double[] start :
                together ? List.<double[]>of() : objective.modality().starts()) {
            ends.add(Ascent.from(objective, staged(objective, start)));
            boolean enough = highest(ends).isPeak()
                    ? !everyStart || objective.modality().isUnimodal()
                    : isSampleWithoutMaximum(objective, ends);
            if (enough) {
                return ends;
            }
        }
        if (everyStart) {
            SlopeStarts.around(highest(ends), objective).forEach(start -> ends.add(Ascent.from(objective, start)));
        }
        return ends;
    }

    /** Climbs towards no maximum are long on a sample, or over integrals, and two that agree are enough. */
    private static boolean isSampleWithoutMaximum(Objective objective, List<Ascent> ends) {
        Ascent top = highest(ends);
        return objective.density().terms() < objective.modality().size()
                && ends.stream().filter(end -> agreeOnNoMaximum(end, top)).count() > 1;
    }

    private static List<Ascent> bySample(
            Objective objective, double @Nullable [] hint, boolean everyStart, boolean haveAnswer) {
        List<Ascent> rough = ends(thinned(middle(objective), SAMPLE), hint, everyStart);
        List<Ascent> ends = finished(objective, rough);
        Ascent top = highest(rough);
        boolean settled =
                ends.isEmpty() ? haveAnswer && top.isPeak() : highest(ends).isPeak();
        if (!top.isPeak() && !top.isUndefined()) {
            Ascent end = onAllTerms(objective, top);
            ends.add(end);
            // That a sample rises to a spike says nothing of the whole objective's local maxima.
            settled = end.isPeak()
                    || (!objective.modality().hasSpikes()
                            && end.climb().end == top.climb().end
                            && isBorneOut(top, end.value()));
        }
        // A sample can lack the few terms that hold a coefficient, and then leads far astray.
        for (int next = 0; !settled && next < objective.modality().starts().size(); next++) {
            Ascent end = Ascent.from(
                    objective, staged(objective, objective.modality().starts().get(next)));
            settled = end.isPeak() || ends.stream().anyMatch(other -> agreeOnNoMaximum(end, other));
            ends.add(end);
        }
        return ends;
    }

    /** From where a sample found no maximum. Its rise is far along, so terms that would stop it show at once. */
    private static Ascent onAllTerms(Objective objective, Ascent rough) {
        Climb climb = rough.climb();
        if (climb.end == Climb.End.RISING) {
            Quadratic all = objective.evaluate(climb.at);
            if (all.isFinite() && isBorneOut(rough, all.value)) {
                return new Ascent(objective, climb.with(all));
            }
        }
        return Ascent.from(objective, rough.centred());
    }

    private static boolean isBorneOut(Ascent rough, double onAllTerms) {
        return onAllTerms > rough.value() - SAMPLING_ERROR * Math.abs(rough.value()) - 1;
    }

    private static boolean agreeOnNoMaximum(Ascent one, Ascent other) {
        return Double.isFinite(one.value() + other.value())
                && one.climb().end == other.climb().end
                && (one.climb().end == Climb.End.RISING || Math.abs(one.value() - other.value()) < SAME_RIDGE);
    }

    /** From each of a sample's distinct maxima that might be the highest, a climb on all terms. */
    private static List<Ascent> finished(Objective objective, List<Ascent> rough) {
        double least = rough.stream()
                        .filter(Ascent::isPeak)
                        .mapToDouble(Ascent::value)
                        .max()
                        .orElse(0)
                - HOPELESS * objective.density().terms() / SAMPLE;
        List<Ascent> distinct = new ArrayList<>();
        for (Ascent end : rough) {
            if (end.isPeakInside(objective)
                    && end.value() > least
                    && distinct.stream().allMatch(end::isApartFrom)) {
                distinct.add(end);
            }
        }
        return distinct.stream()
                .map(end -> Ascent.from(objective, closer(objective, end)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** With very many terms, the maximum of a tenth of them saves a pass over all. */
    private static Objective middle(Objective objective) {
        return objective.density().terms() < VERY_LARGE * SAMPLE
                ? objective
                : thinned(objective, objective.density().terms() / 10);
    }

    private static double[] closer(Objective objective, Ascent rough) {
        Objective middle = middle(objective);
        Ascent finer =
                middle.density().terms() < objective.density().terms() ? Ascent.from(middle, rough.centred()) : rough;
        return (finer.isPeakInside(objective) ? finer : rough).centred();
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
                top.objective(),
                top.climb(),
                ends.stream()
                        .anyMatch(end -> (end.isPeak()
                                        || (top.objective().modality().hasSpikes()
                                                && end.climb().end == Climb.End.PLATEAU))
                                && end.value() > top.value() - NEARLY_AS_HIGH
                                && end.isApartFrom(top)));
    }

    /** Settles the accelerated parameters first, where stress also moves others, or a relation has parameters. */
    private static double[] staged(Objective objective, double[] start) {
        CoefficientLayout layout = objective.layout();
        Objective simpler = objective;
        double[] started =
                objective.coordinates().coefficients(objective.coordinates().fromCentred(start));
        for (int c = 0; c < start.length; c++) {
            boolean waits =
                    layout.isOfRelation(c) || (layout.isSlope(c) && !layout.isAccelerated(layout.parameterOf(c)));
            if (waits && objective.coordinates().isFree(c)) {
                simpler = simpler.fixCoefficient(c, layout.isOfRelation(c) ? started[c] : 0);
            }
        }
        if (simpler.coordinates().size() == objective.coordinates().size()) {
            return start;
        }
        Ascent first = Ascent.from(simpler, start);
        return first.isPeakInside(simpler) ? first.centred() : start;
    }
}
