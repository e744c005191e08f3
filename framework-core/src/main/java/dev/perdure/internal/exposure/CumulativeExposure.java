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
import dev.perdure.internal.law.DerivedLife;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.MeanLife;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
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

    /** Fewer survivors than this add nothing to a mean. */
    private static final double NONE_LEFT = 1e-15;

    private final LifeModel model;
    private final List<Parameter> parameters;
    private final AgeingRate pace;
    private final ExposureIntegral exposure;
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
        this.exposure = new ExposureIntegral(pace, course);
        this.origin = origin;
        this.size = inner.size();
        this.parameters = new ArrayList<>(inner);
        IntStream.range(0, pace.slopes())
                .forEach(slope -> parameters.add(Parameter.of("slope " + slope, Link.IDENTITY)));
        this.plain = new ParameterValues(inner, false);
        this.differentiated = new ParameterValues(inner, true);
        this.own = new Derivatives(size);
    }

    /** It is a model of causes if that model is. */
    public static CumulativeExposure of(LifeModel model, AgeingRate pace, StressHistory course, double origin) {
        CompetingModel competing = ModelForm.causes(model).orElse(null);
        return competing == null
                ? new CumulativeExposure(model, pace, course, origin)
                : new OfCauses(competing, pace, course, origin);
    }

    @Override
    public final Exposure exposure() {
        return this;
    }

    /** Turns to another unit's course. */
    public final void follow(StressHistory course) {
        exposure.follow(course);
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final @Nullable ParameterValues over(double from, double to, Point at) {
        exposure.use(at, size);
        if (!exposure.over(origin + from, origin + to)) {
            return null;
        }
        ParameterValues inner = ParameterValues.hasDerivatives(at) ? differentiated : plain;
        inner.copy(at);
        inner.set(pace.parameter, at.linked(pace.parameter) + exposure.shift);
        return inner;
    }

    /** The terms, and last the offset, of the constant stress that ages a unit as much by a time. */
    public final double[] equivalent(double time, Point at) {
        over(0, time, at);
        double[] terms = Arrays.copyOf(exposure.mean, pace.slopes() + 1);
        terms[pace.slopes()] = exposure.shift
                - IntStream.range(0, pace.slopes())
                        .mapToDouble(j -> terms[j] * at.linked(size + j))
                        .sum();
        return terms;
    }

    @Override
    public final boolean evaluate(
            double from, double to, Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        ParameterValues inner = over(from, to, at);
        if (inner == null) {
            out.set(Double.NEGATIVE_INFINITY);
            return false;
        }
        chain(inner, term, true, out);
        return true;
    }

    @Override
    public final void evaluateUnworn(Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        differentiated.copy(at);
        out.set(0);
        chain(differentiated, term, false, out);
    }

    @Override
    public final double[][] chain(double[][] information) {
        double[][] slopes = new double[parameters.size()][];
        Arrays.setAll(
                slopes,
                i -> i < size
                        ? Linear.axis(size, i)
                        : Linear.scaled(Linear.axis(size, pace.parameter), exposure.mean[i - size]));
        return Linear.sandwich(slopes, information);
    }

    private void chain(ParameterValues inner, BiConsumer<Point, Derivatives> term, boolean aged, Derivatives out) {
        term.accept(inner, own);
        out.set(own.value(), own.first(0), own.second(0, 0));
        for (int i = 1; i < size; i++) {
            out.setFirst(i, own.first(i));
            for (int j = 0; j <= i; j++) {
                out.setSecond(i, j, own.second(i, j));
            }
        }
        int p = pace.parameter;
        for (int j = 0; aged && j < pace.slopes(); j++) {
            out.setFirst(size + j, own.first(p) * exposure.mean[j]);
            for (int i = 0; i < size; i++) {
                out.setSecond(size + j, i, own.second(p, i) * exposure.mean[j]);
            }
            for (int l = 0; l <= j; l++) {
                out.setSecond(
                        size + j,
                        size + l,
                        own.second(p, p) * exposure.mean[j] * exposure.mean[l]
                                + own.first(p) * pace.sign * exposure.covariance(j, l));
            }
        }
    }

    /** A density gains the rate at its time over the mean rate. */
    final void density(double time, Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        if (!evaluate(0, time, at, term, out)) {
            return;
        }
        out.set(out.value() + exposure.logRatioAt(origin + time), out.first(0), out.second(0, 0));
        for (int j = 0; j < pace.slopes(); j++) {
            out.setFirst(size + j, out.first(size + j) + pace.sign * (exposure.term(j) - exposure.mean[j]));
            for (int l = 0; l <= j; l++) {
                out.setSecond(size + j, size + l, out.second(size + j, size + l) - exposure.covariance(j, l));
            }
        }
    }

    @Override
    public final void logSurvival(double time, Point at, Derivatives out) {
        if (!evaluate(0, time, at, (point, into) -> model.logSurvival(time, point, into), out)) {
            out.set(0);
        }
    }

    @Override
    public final void logCdf(double time, Point at, Derivatives out) {
        evaluate(0, time, at, (point, into) -> model.logCdf(time, point, into), out);
    }

    @Override
    public final void logDensity(double time, Point at, Derivatives out) {
        if (pace.scalesLife) {
            density(time, at, (point, into) -> model.logDensity(time, point, into), out);
            return;
        }
        // Where the rate is no scale of life, the mean rate's own change counts through its slope.
        ParameterValues inner = over(0, time, at);
        if (inner == null) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        Law law = new Law(model, inner.linked(), at.site());
        double drift = pace.sign * Math.expm1(exposure.logRatioAt(origin + time)) / time;
        out.set(law.logDensity(time) + Math.log(Math.max(0, 1 + drift * law.timeWorthOf(pace.parameter, time))));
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
        model.logDensity(time, inner, own);
        return OptionalDouble.of(own.value());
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

    /** For a cycle: a time from which on its steps no longer matter, one by one.  */
    private double smoothAfter(Law law) {
        StressHistory course = exposure.course();

        boolean many = law.cdf(MANY_CYCLES * course.period()) < FEW_FAILED;
        return Math.ceil(origin / course.period() + (many ? 1 : Math.max(2, (double) EXACT_STEPS / course.ends.length)))
                        * course.period()
                - origin;
    }

    /** A cycle's life at its mean rate. */
    private Law smoothed(Point at) {
        ParameterValues inner =
                Objects.requireNonNull(over(-origin, exposure.course().period() - origin, at));
        return new Law(model, inner.linked(), at.site());
    }

    /** How far, on average over a cycle, ageing is ahead of that at the mean rate. */
    private double lead(Point at) {
        StressHistory course = exposure.course();
        exposure.use(at, size);
        exposure.over(0, course.period());
        double whole = exposure.shift;
        double sum = 0;
        for (int cell = 0; cell < course.ends.length; cell++) {
            double start = cell == 0 ? 0 : course.ends[cell - 1];
            double middle = (start + course.ends[cell]) / 2;
            sum += (course.ends[cell] - start)
                    * middle
                    * (exposure.over(0, middle) ? Math.expm1(pace.sign * (exposure.shift - whole)) : -1);
        }
        return sum / course.period();
    }

    /** Step by step, since the engine's own integral needs a smooth law. */
    @Override
    public final OptionalDouble mean(Point at) {
        Law law = Law.at(this, parameters, at);
        double end = exposure.course().repeats
                ? smoothAfter(law)
                : Math.max(0, exposure.course().period() - origin);
        double[] early = {0};
        if (end > 0) {
            FailureQuadrature.visit(law, Double.NEGATIVE_INFINITY, end, (time, weight) -> early[0] += weight * time);
        }
        double surviving = Math.exp(law.logSurvival(end));
        double mean = early[0] * law.cdf(end) + end * surviving;
        if (surviving < NONE_LEFT) {
            return OptionalDouble.of(mean);
        }
        if (!exposure.course().repeats) {
            return OptionalDouble.of(mean + surviving * MeanLife.integrated(law.after(end)));
        }
        double lead = lead(at);
        Law smooth = smoothed(at);
        return OptionalDouble.of(mean
                + Math.exp(smooth.logSurvival(end + lead))
                        * smooth.after(end + lead).mean());
    }

    private static final class OfCauses extends CumulativeExposure implements CompetingModel {
        private final CompetingModel competing;

        OfCauses(CompetingModel competing, AgeingRate pace, StressHistory course, double origin) {
            super(competing, pace, course, origin);
            this.competing = competing;
        }

        @Override
        public CompetingModel withCauses(List<String> causes) {
            throw new IllegalStateException("Causes are named before stress is applied");
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            density(time, at, (point, into) -> competing.logCauseDensity(cause, time, point, into), out);
        }

        @Override
        public LifeModel alone(int cause) {
            return of(competing.alone(cause), super.pace, super.exposure.course(), super.origin);
        }
    }
}
