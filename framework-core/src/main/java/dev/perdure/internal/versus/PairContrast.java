package dev.perdure.internal.versus;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.answer.Predictor;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitPair;
import dev.perdure.internal.fit.LifeAtUse;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.study.Warning;
import dev.perdure.versus.Contrasts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One fitted group against another. */
final class PairContrast {
    /** Curves that cross outside these shares cross where nobody asks, and no data is. */
    private static final double EARLIEST = 1e-3;

    private static final double LATEST = 0.99;
    private static final int LOOKS = 40;

    private final FitPair pair;
    private final LifeAtUse one;
    private final LifeAtUse other;
    private final Questions questions;
    private final Bounder bounder;

    /** The questions' method of bounds is chosen. */
    PairContrast(Estimation group, Estimation reference, Questions questions) {
        this.pair = new FitPair(group, reference);
        this.one = LifeAtUse.of(group, questions);
        this.other = LifeAtUse.of(reference, questions);
        this.questions = questions;
        this.bounder = pair.bounder(questions.bounds());
    }

    /** As one of so many pairs. */
    Contrasts.Pair find(String name, String against, int pairs) {
        List<Double> shares = questions.quantiles();
        List<Quantity> asked = new ArrayList<>(shares.stream().map(this::ratio).toList());
        asked.add(new Outliving(pair, one, other).quantity());
        List<Estimate> found = new ArrayList<>(bounder.estimates(asked));
        Bounds bounds = questions.bounds();
        Bounds stricter = bounds.withConfidence(1 - (1 - bounds.confidence()) / pairs);
        Estimate simultaneous = pairs == 1 ? found.get(0) : bounder.at(stricter).estimate(asked.get(0));
        if (hasKinks()) {
            IntStream.range(0, shares.size()).forEach(i -> found.set(i, fromBoundsOfLives(shares.get(i), bounds)));
            simultaneous = fromBoundsOfLives(shares.get(0), stricter);
        }
        return new Contrasts.Pair(
                name,
                against,
                IntStream.range(0, shares.size())
                        .mapToObj(i -> new Answers.Quantile(shares.get(i), found.get(i)))
                        .toList(),
                found.get(shares.size()),
                simultaneous,
                standing(simultaneous),
                crossing());
    }

    /** Under a profile a life's slope jumps from step to step, so the slope at the estimate says little of its bounds. */
    private boolean hasKinks() {
        return questions.bounds().method() == Bounds.Method.WALD
                && questions.use().profile().isPresent()
                && one.fit().regression().study().priors().isEmpty();
    }

    /** Zou and Donner's recovery of variance from each life's own bounds. Where those are even, it gives Wald's. */
    private Estimate fromBoundsOfLives(double p, Bounds bounds) {
        Bounds both = bounds.sided() == Bounds.Sided.TWO
                ? bounds
                : bounds.withSided(Bounds.Sided.TWO).withConfidence(Math.abs(2 * bounds.confidence() - 1));
        Estimate above = life(one, p, both);
        Estimate below = life(other, p, both);
        double ratio = above.estimate() / below.estimate();
        double down =
                Math.hypot(Math.log(above.lower() / above.estimate()), Math.log(below.upper() / below.estimate()));
        double up = Math.hypot(Math.log(above.upper() / above.estimate()), Math.log(below.lower() / below.estimate()));
        return new Estimate(
                ratio,
                bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : ratio * Math.exp(-down),
                bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : ratio * Math.exp(up));
    }

    private Estimate life(LifeAtUse group, double p, Bounds bounds) {
        return new Predictor(
                        group.fit(),
                        questions.withoutCauses(List.of()).withBounds(bounds).withQuantiles(p))
                .answers()
                .quantiles()
                .get(0)
                .value();
    }

    List<Warning> warnings() {
        return bounder.warnings();
    }

    private static Contrasts.Standing standing(Estimate ratio) {
        if (ratio.lower() > 1) {
            return Contrasts.Standing.LONGER;
        }
        return ratio.upper() < 1 ? Contrasts.Standing.SHORTER : Contrasts.Standing.UNCLEAR;
    }

    private Quantity ratio(double p) {
        Quantity above = one.logQuantile(p);
        Quantity below = other.logQuantile(p);
        return new Quantity(
                at -> above.value(pair.head(at)) - below.value(pair.tail(at)),
                at -> Linear.joined(above.gradient(pair.head(at)), Linear.scaled(below.gradient(pair.tail(at)), -1)),
                Math::exp);
    }

    private Optional<Contrasts.Crossing> crossing() {
        Law own = one.fitted();
        Law theirs = other.fitted();
        double from = theirs.scaled(theirs.quantile(theirs.shareAt(EARLIEST)));
        double step = (theirs.scaled(theirs.quantile(theirs.shareAt(LATEST))) - from) / LOOKS;
        DoubleUnaryOperator gap = y -> own.paper(theirs.unscaled(y)) - theirs.paper(theirs.unscaled(y));
        double first = gap.applyAsDouble(from);
        for (int look = 1; look <= LOOKS && step > 0 && Math.abs(first) > Tolerances.SAME_VALUE; look++) {
            double to = from + look * step;
            if (gap.applyAsDouble(to) * first < 0) {
                double time = theirs.unscaled(Roots.between(gap, to - step, to, Tolerances.FINE_ROOT * step));
                return Optional.of(new Contrasts.Crossing(time, theirs.cdf(time), first < 0));
            }
        }
        return Optional.empty();
    }
}
