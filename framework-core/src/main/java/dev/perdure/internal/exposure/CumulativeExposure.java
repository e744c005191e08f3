package dev.perdure.internal.exposure;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.DerivedLife;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.MeanLife;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.law.RestrictedMean;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model under stress that changes, by cumulative exposure: a unit is as worn as under the constant stress that has the same mean
 * rate of ageing so far. Its parameters are the model's, with the intercept in place of the one that stress moves, and then that
 * one's slopes. So all that works on a model works on this one. Not thread-safe.
 */
public class CumulativeExposure implements DerivedLife, Exposure {
    /** The mean is summed over so many steps. Later ones of a cycle count by their average. */
    private static final int EXACT_STEPS = 300;

    /** Each break costs a dozen densities, so this many take about a second. */
    private static final int MOST_BREAKS = 200_000;

    /** Where fewer than this share fail in so many cycles, the cycle's average is as good from the start. */
    private static final double FEW_FAILED = 0.2;

    private static final int MANY_CYCLES = 200;

    private final LifeModel model;
    private final List<Parameter> parameters;
    private final AgeingRate pace;
    private final int moved;
    private final EquivalentStress stress;
    private final ExposureIntegral exposure;
    private final boolean givesLife;

    // The model beneath, if it is under another clock. It is set only in a fresh one.
    private @Nullable CumulativeExposure before;
    /** The time on the course at which this life starts. */
    private final double origin;

    private final int size;
    private final ParameterValues plain;
    private final ParameterValues differentiated;
    private final Derivatives own;

    private CumulativeExposure(LifeModel model, AgeingRate pace, StressHistory course, double origin) {
        List<Parameter> inner = model.parameters();
        this.model = model;
        this.pace = pace;
        this.moved = pace.clock.parameter();
        this.size = inner.size();
        this.stress = new EquivalentStress(pace, course, size);
        this.exposure = stress.integral;
        this.origin = origin;
        this.givesLife = pace.givesLife(course, origin);
        this.parameters = new ArrayList<>(inner);
        IntStream.range(0, pace.slopes())
                .forEach(slope -> parameters.add(Parameter.of("slope " + slope, Link.IDENTITY)));
        this.plain = new ParameterValues(inner, false);
        this.differentiated = new ParameterValues(inner, true);
        this.own = new Derivatives(size);
    }

    /** It is a model of causes if that model is. Each further clock wraps the model under those before it. */
    public static CumulativeExposure of(LifeModel model, AgeingRate pace, StressHistory course, double origin) {
        CumulativeExposure before = pace.before == null ? null : of(model, pace.before, course, origin);
        LifeModel inner = before == null ? model : before;
        CompetingModel competing = ModelForm.causes(inner).orElse(null);
        CumulativeExposure made = competing == null
                ? new CumulativeExposure(inner, pace, course, origin)
                : new OfCauses(competing, pace, course, origin);
        made.before = before;
        return made;
    }

    @Override
    public final Exposure exposure() {
        return this;
    }

    /** Turns to another unit's course, for its likelihood. */
    public final void follow(StressHistory course) {
        exposure.follow(course);
        if (before != null) {
            before.follow(course);
        }
    }

    @Override
    public final void checkIncrement(double from, double to) {
        if (pace.clock.scope() == AgeingRate.Scope.MEAN
                && exposure.course().changesWithin(origin + from, origin + to)) {
            Combinations.check(
                    Feature.CHANGE_BETWEEN_READINGS,
                    Set.of(Feature.MEAN_CLOCK),
                    pace.model,
                    Digits.exact(from),
                    Digits.exact(to));
        }
    }

    private void checkLife() {
        if (!givesLife) {
            Combinations.check(Feature.LIFE_UNDER_PROFILE, Set.of(Feature.PARTIAL_CLOCK), pace.model);
        }
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final @Nullable ParameterValues over(double from, double to, Point at) {
        if (!stress.over(origin + from, origin + to, at)) {
            return null;
        }
        ParameterValues inner = ParameterValues.hasDerivatives(at) ? differentiated : plain;
        inner.copy(at);
        inner.set(moved, at.linked(moved) + stress.shift.value());
        return inner;
    }

    /** By each parameter that stress moves: the terms, and last the offset, of the constant stress that ages a unit as much by a time. */
    public final Map<Integer, double[]> equivalent(double time, Point at) {
        Map<Integer, double[]> found = before == null ? new HashMap<>() : before.equivalent(time, at);
        over(0, time, at);
        double[] terms = Arrays.copyOf(exposure.mean, pace.slopes() + 1);
        terms[pace.slopes()] = exposure.shift
                - IntStream.range(0, pace.slopes())
                        .mapToDouble(j -> terms[j] * at.linked(size + j))
                        .sum();
        found.put(moved, terms);
        return found;
    }

    @Override
    public final boolean evaluate(
            double from, double to, Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        ParameterValues inner = over(from, to, at);
        if (inner == null) {
            out.set(Double.NEGATIVE_INFINITY);
            return false;
        }
        term.accept(inner, own);
        if (ParameterValues.hasDerivatives(at)) {
            stress.chain(own, out);
        } else {
            out.set(own.value());
        }
        return true;
    }

    @Override
    public final void evaluateUnworn(Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        differentiated.copy(at);
        term.accept(differentiated, own);
        stress.shift.set(0);
        stress.chain(own, out);
    }

    @Override
    public final double[][] chain(double[][] information) {
        double[][] slopes = new double[parameters.size()][];
        Arrays.setAll(
                slopes,
                i -> Linear.plus(
                        i < size ? Linear.axis(size, i) : new double[size],
                        stress.shift.first(i),
                        Linear.axis(size, moved)));
        return Linear.sandwich(slopes, information);
    }

    /** A density by a cause that this clock ages gains the rate at its time over the mean rate. */
    final void density(double time, Point at, BiConsumer<Point, Derivatives> term, boolean isAged, Derivatives out) {
        checkLife();
        if (evaluate(0, time, at, term, out) && isAged) {
            stress.ratioAt(origin + time);
            out.add(stress.ratio, 1);
        }
    }

    /** One cause alone is aged by its own clock, and by no other. */
    private boolean ages(double time, Point at) {
        if (pace.clock.cause() < 0 || over(0, time, at) == null) {
            return true;
        }
        differentiated.copy(at);
        differentiated.set(moved, at.linked(moved) + stress.shift.value());
        model.logSurvival(time, differentiated, own);
        return own.first(moved) != 0;
    }

    @Override
    public final void logSurvival(double time, Point at, Derivatives out) {
        checkLife();
        if (!evaluate(0, time, at, (point, into) -> model.logSurvival(time, point, into), out)) {
            out.set(0);
        }
    }

    @Override
    public final void logCdf(double time, Point at, Derivatives out) {
        checkLife();
        evaluate(0, time, at, (point, into) -> model.logCdf(time, point, into), out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        density(time, at, (point, into) -> model.logDensity(time, point, into), ages(time, at), out);
    }

    @Override
    public final double[] start(Guess guess) {
        return Arrays.copyOf(model.start(guess), parameters.size());
    }

    @Override
    public final StandardDistribution paper() {
        return model.paper();
    }

    @Override
    public final List<String> sites() {
        return model.sites();
    }

    /** After the first of many cycles, at their mean rate: bounds span cycles, whichever step the estimate falls in. */
    @Override
    public final OptionalDouble logBroadDensity(double time, Point at) {
        StressHistory course = exposure.course();
        ParameterValues inner = course.repeats && time > course.period() ? over(0, time, at) : null;
        if (inner == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(ResidualLife.logBroadDensity(model, size, time, inner));
    }

    @Override
    public final double[] breaks(double from, double to) {
        double[] breaks = exposure.course().breaks(origin + Math.max(0, from), origin + to, MOST_BREAKS);
        if (breaks.length == MOST_BREAKS) {
            throw Notice.of(
                            "too-large",
                            "This needs a sum over more than " + Digits.whole(MOST_BREAKS)
                                    + " steps of a profile, which is the limit.")
                    .about("profiles")
                    .mend("Use a longer cycle with the same shares of each stress.")
                    .badInput();
        }
        return Arrays.stream(breaks).map(time -> time - origin).toArray();
    }

    /** For a cycle: a time from which on its steps no longer matter, one by one, to units of that age. */
    private double smoothAfter(Law law, double age) {
        StressHistory course = exposure.course();
        boolean many =
                law.logSurvival(age + MANY_CYCLES * course.period()) - law.logSurvival(age) > Math.log1p(-FEW_FAILED);
        double cycles = many ? 1 : Math.max(2, (double) EXACT_STEPS / course.ends.length);
        return Math.ceil((origin + age) / course.period() + cycles) * course.period() - origin;
    }

    /** A cycle's life at its mean rate. */
    private Law smoothed(Point at) {
        ParameterValues inner =
                Objects.requireNonNull(over(-origin, exposure.course().period() - origin, at));
        return new Law(model, inner.linked(), Covariates.of(at));
    }

    /**
     * With δ(t) the time by which ageing is ahead of that at the mean rate: its mean over a cycle, and then the mean of ε (t + ε/2)
     * for its swing ε about that. They give the first two terms by which a sum over cycles differs from the smooth integral.
     */
    private double[] lead(Point at) {
        StressHistory course = exposure.course();
        exposure.use(at, size);
        exposure.over(0, course.period());
        double whole = exposure.shift;
        double lead = 0;
        double moment = 0;
        for (int cell = 0; cell < course.ends.length; cell++) {
            double start = cell == 0 ? 0 : course.ends[cell - 1];
            for (double[] node : GaussRules.even(2)) {
                double time = start + node[0] * (course.ends[cell] - start);
                double weight = node[1] * (course.ends[cell] - start) / course.period();
                double ahead = time
                        * (exposure.over(0, time) ? Math.expm1(exposure.steepness * (exposure.shift - whole)) : -1);
                lead += weight * ahead;
                moment += weight * ahead * (time + ahead / 2);
            }
        }
        return new double[] {lead, moment - lead * (course.period() + lead) / 2};
    }

    @Override
    public final OptionalDouble mean(Point at) {
        return meanAfter(0, at);
    }

    /** Step by step, since the engine's own integral needs a smooth law. */
    @Override
    public final OptionalDouble meanAfter(double age, Point at) {
        Law law = Law.at(this, parameters, at);
        StressHistory course = exposure.course();
        double end = course.repeats ? smoothAfter(law, age) : Math.max(age, course.period() - origin);
        double early = RestrictedMean.of(law, age, end);
        double logAtAge = law.logSurvival(age);
        double surviving = Math.exp(law.logSurvival(end) - logAtAge);
        if (surviving < RestrictedMean.NONE_LEFT) {
            return OptionalDouble.of(early);
        }
        if (!course.repeats) {
            return OptionalDouble.of(early + surviving * MeanLife.integrated(law.after(end)));
        }
        // Clocks that lead by different times have no one lead, and all are within a cycle of none.
        double[] lead = pace.clock.cause() < 0 ? lead(at) : new double[2];
        Law smooth = smoothed(at);
        double from = end + lead[0];
        return OptionalDouble.of(early
                + Math.exp(smooth.logSurvival(from) - logAtAge)
                        * smooth.after(from).mean()
                + Math.exp(smooth.logDensity(from) - logAtAge) * lead[1]);
    }

    private static final class OfCauses extends CumulativeExposure implements CompetingModel {
        private final CompetingModel competing;
        private final int aged;

        OfCauses(CompetingModel competing, AgeingRate pace, StressHistory course, double origin) {
            super(competing, pace, course, origin);
            this.competing = competing;
            this.aged = pace.clock.cause();
        }

        @Override
        public CompetingModel withCauses(List<String> causes) {
            throw new IllegalStateException("Causes are named before stress is applied");
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            density(
                    time,
                    at,
                    (point, into) -> competing.logCauseDensity(cause, time, point, into),
                    aged < 0 || aged == cause,
                    out);
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            if (aged < 0) {
                super.logDensity(time, at, out);
            } else {
                Causes.logTotalDensity(this, super.pace.causes, time, at, out);
            }
        }

        @Override
        public LifeModel alone(int cause) {
            return new CumulativeExposure(competing.alone(cause), super.pace, super.exposure.course(), super.origin);
        }
    }
}
