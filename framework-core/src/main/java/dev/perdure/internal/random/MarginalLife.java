package dev.perdure.internal.random;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.DerivedLife;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Response;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The life of a unit from a new group: a model's law, averaged over the random effects. Its parameters are the model's and then
 * those of the effects. No fit uses it, so it has first derivatives alone. Thread-safe.
 */
class MarginalLife implements DerivedLife {
    /** In standard deviations: the normal density underflows a little beyond this. */
    static final double FURTHEST = 36;

    /** Panels cover all but 10⁻¹⁹ of the normal law and reach well past any rise, and eight nodes are exact on one of this width. */
    private static final double REACH = 9;

    private static final double PAST_RISE = 3;
    private static final double PANEL = 2.25;

    /** A rise that is narrower than this needs panels of its own. It only places them, so it is found roughly. */
    private static final double STEEP = 0.7;

    private static final double ROUGH_ROOT = 1e-7;

    /** At this step and reach the trapezoid rule is good to 10⁻¹³. The step shrinks for a faster function, up to a limit on the cost. */
    private static final double TRAPEZOID_STEP = 0.8;

    private static final double TRAPEZOID_REACH = 7.5;
    private static final double FASTEST = 25;

    /** On the link scale, where nothing better is known. */
    private static final double USUAL_SPREAD = 0.25;

    /** So far out on the link scale, a mean that grows like e^(z²) shows by growing over eight times as much at twice the distance. */
    private static final double FAR_EFFECT = 6;

    /** Where panels end round the effect at which half have failed, in widths of that rise. */
    private static final double[] AROUND = {1.5, 4, 10, 25, 60, 150};

    /** The sum of the effects at all levels. */
    final NormalEffects spreads;

    private final NestedEffects nested;
    final List<Parameter> own;
    private final LifeModel unit;
    private final Response response;

    MarginalLife(LifeModel unit, NestedEffects nested, Response response) {
        this.response = response;
        this.unit = unit;
        this.nested = nested;
        this.spreads = nested.total;
        this.own = spreads.parameters().subList(0, spreads.first());
    }

    /** It is a model of causes if that model is. */
    static MarginalLife of(LifeModel unit, NestedEffects nested, Response response) {
        CompetingModel competing = ModelForm.causes(unit).orElse(null);
        return competing == null
                ? new MarginalLife(unit, nested, response)
                : new OverCauses(competing, nested, response);
    }

    @Override
    public final List<Parameter> parameters() {
        return nested.parameters();
    }

    /** The typical group's own parameters. */
    final ParameterValues typical(Point at, boolean derivatives) {
        ParameterValues values = new ParameterValues(own, derivatives);
        values.copy(at);
        return values;
    }

    private double[] linked(Point at) {
        double[] linked = new double[parameters().size()];
        Arrays.setAll(linked, at::linked);
        return linked;
    }

    /** The link-scale values of the sum's own parameters. */
    final double[] summed(Point at) {
        return nested.summed(linked(at));
    }

    NormalEffects.Mixing mixing(Point at, int inner) {
        return spreads.mixing(summed(at), inner);
    }

    /** Visits lines of the inner variable, which belongs to the effect that matters most. The outer one is spanned by the trapezoid rule. */
    final void forEachLine(Point at, IntToDoubleFunction slope, LineVisitor visitor) {
        NormalEffects.Mixing plain = mixing(at, 0);
        IntToDoubleFunction influence = effect -> plain.deviation(effect)
                * (Math.abs(slope.applyAsDouble(spreads.affected(effect))) + Tolerances.NEXT_TO_NOTHING);
        NormalEffects.Mixing mixing = spreads.count() == 2
                        && (influence.applyAsDouble(1) > influence.applyAsDouble(0) || plain.deviation(0) == 0)
                ? mixing(at, 1)
                : plain;
        if (!mixing.isPlane()) {
            // With no spread in the other effect, the inner one is the same whatever their correlation.
            visitor.line(
                    spreads.count() == 1
                            ? mixing
                            : spreads.mixing(
                                    new double[] {Math.log(mixing.deviation(0)), Math.log(mixing.deviation(1)), 0},
                                    mixing.inner),
                    0,
                    1);
            return;
        }
        double ratio = (influence.applyAsDouble(mixing.outer) / influence.applyAsDouble(mixing.inner)
                        + Math.abs(mixing.effect(mixing.inner, 1, 0)) / mixing.deviation(mixing.inner))
                * mixing.deviation(mixing.inner)
                / mixing.effect(mixing.inner, 0, 1);
        trapezoid(ratio, (zOuter, weight) -> visitor.line(mixing, zOuter, weight));
    }

    /** Takes one value of the outer variable. */
    interface LineVisitor {
        void line(NormalEffects.Mixing mixing, double zOuter, double weight);
    }

    /** Writes the logarithm of a sum, given the sum with its gradient. */
    final void write(double logScale, double sum, double[] inSummed, Point at, Derivatives out) {
        double[] gradient = nested.chain(inSummed, linked(at));
        out.set(logScale + Math.log(sum));
        for (int i = 0; i < gradient.length && sum > 0; i++) {
            out.setFirst(i, gradient[i] / sum);
        }
    }

    /** The ends of Gauss panels along a line. A group's own law can be far narrower than the spread, so they crowd where it rises. */
    private static double[] panels(DoubleUnaryOperator excess) {
        double change = excess.applyAsDouble(0.5) - excess.applyAsDouble(-0.5);
        // A narrow law is level on both sides of its rise, which may lie far out.
        double rise = Math.abs(change) > Tolerances.SUM_ROUNDING
                ? change
                : excess.applyAsDouble(FURTHEST) - excess.applyAsDouble(-FURTHEST);
        double sign = rise < 0 ? -1 : 1;
        double half = Roots.rising(z -> sign * excess.applyAsDouble(z), 0, 1, FURTHEST, ROUGH_ROOT);
        boolean rises = Double.isFinite(half);
        double low = rises ? Math.min(-REACH, half - PAST_RISE) : -REACH;
        double high = rises ? Math.max(REACH, half + PAST_RISE) : REACH;
        int count = (int) Math.ceil((high - low) / PANEL * (rises ? 1 : 2));
        DoubleStream.Builder ends = DoubleStream.builder();
        IntStream.rangeClosed(0, count).forEach(i -> ends.add(low + (high - low) * i / count));
        double step = Tolerances.CENTRAL_STEP;
        double width =
                rises ? 2 * step / Math.abs(excess.applyAsDouble(half + step) - excess.applyAsDouble(half - step)) : 1;
        for (int i = 0; i < AROUND.length && width < STEEP && width * AROUND[i] < 2 * PANEL; i++) {
            DoubleStream.of(half - width * AROUND[i], half + width * AROUND[i], half)
                    .filter(z -> z > low && z < high)
                    .forEach(ends);
        }
        return ends.build().sorted().distinct().toArray();
    }

    /** The trapezoid rule over a standard normal variable, for a function that changes so many times as fast as the density. */
    static void trapezoid(double pace, FailureQuadrature.Visitor visitor) {
        double step = TRAPEZOID_STEP / Math.hypot(1, pace < FASTEST ? pace : FASTEST);
        for (int k = (int) (-TRAPEZOID_REACH / step); k * step <= TRAPEZOID_REACH; k++) {
            visitor.node(k * step, step * Statistics.normalDensity(k * step));
        }
    }

    /** The logarithm of the mean of a group's density or tail. */
    final void average(double time, Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        boolean slopes = ParameterValues.hasDerivatives(at);
        ParameterValues group = typical(at, slopes);
        ParameterValues probe = typical(at, false);
        Derivatives one = new Derivatives(own.size());
        Derivatives steepness = new Derivatives(own.size());
        if (spreads.count() == 2) {
            unit.logCdf(time, typical(at, true), steepness);
        }
        unit.logCdf(Tolerances.HUGE, probe, one);
        double logHalf = one.value() - Math.log(2);
        double[] gradient = new double[slopes ? parameters().size() : 0];
        // The sum, and the logarithm of its scale.
        double[] sum = {0, Double.NEGATIVE_INFINITY};
        forEachLine(at, steepness::first, (mixing, zOuter, weight) -> {
            double[] ends = mixing.isZero()
                    ? new double[] {0, 0}
                    : panels(z -> {
                        mixing.place(probe, at, zOuter, z);
                        unit.logCdf(time, probe, one);
                        return Math.max(-Tolerances.LOG_CAP, one.value() - logHalf);
                    });
            double[][] rule = GaussRules.even(mixing.isZero() ? 1 : 8);
            for (int i = 1; i < ends.length; i++) {
                for (double[] node : rule) {
                    double z = ends[i - 1] + (ends[i] - ends[i - 1]) * node[0];
                    mixing.place(group, at, zOuter, z);
                    term.accept(group, one);
                    if (one.value() > sum[1]) {
                        double shrink = Math.exp(sum[1] - one.value());
                        sum[0] *= shrink;
                        Linear.add(gradient, shrink - 1, gradient);
                        sum[1] = one.value();
                    }
                    double mass = weight
                            * (mixing.isZero() ? 1 : (ends[i] - ends[i - 1]) * node[1] * Statistics.normalDensity(z))
                            * Math.exp(one.value() - sum[1]);
                    if (mass > 0) {
                        sum[0] += mass;
                        if (slopes) {
                            mixing.addGradient(mass, one::first, zOuter, z, gradient);
                        }
                    }
                }
            }
        });
        write(sum[1], sum[0], gradient, at, out);
    }

    /** The logarithm of one tail. */
    void tail(boolean failed, double time, Point at, Derivatives out) {
        average(
                time,
                at,
                failed
                        ? (point, into) -> unit.logCdf(time, point, into)
                        : (point, into) -> unit.logSurvival(time, point, into),
                out);
    }

    /** The smaller tail keeps its digits, so the larger is taken from it. */
    private void either(boolean failed, double time, Point at, Derivatives out) {
        Derivatives typical = new Derivatives(own.size());
        unit.logCdf(time, typical(at, false), typical);
        boolean fewFailed = typical.value() < -Math.log(2);
        tail(fewFailed, time, at, out);
        if (failed != fewFailed) {
            out.logComplement();
        }
    }

    @Override
    public final void logSurvival(double time, Point at, Derivatives out) {
        either(false, time, at, out);
    }

    @Override
    public final void logCdf(double time, Point at, Derivatives out) {
        either(true, time, at, out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        average(time, at, (point, into) -> unit.logDensity(time, point, into), out);
    }

    /** The mean of the groups' means, where the effects only stretch life. Under an effect on a shape it is often infinite. */
    @Override
    public OptionalDouble mean(Point at) {
        if (IntStream.range(0, spreads.count()).anyMatch(effect -> !response.keepsMean(spreads.affected(effect)))) {
            return infiniteMean(at, Law::mean);
        }
        NormalEffects.Mixing mixing = mixing(at, 0);
        ParameterValues group = typical(at, false);
        double sum = 0;
        for (double[] outer : GaussRules.normal(spreads.count() == 2 ? 8 : 1)) {
            for (double[] inner : GaussRules.normal(spreads.count() == 2 ? 10 : 16)) {
                mixing.place(group, at, outer[0], inner[0]);
                sum += outer[1] * inner[1] * new Law(unit, own, group.linked(), Covariates.of(at)).mean();
            }
        }
        return OptionalDouble.of(sum);
    }

    /** Infinity if an effect stretches this measure of a group's life beyond any average; otherwise the mean is left to the integral. */
    final OptionalDouble infiniteMean(Point at, ToDoubleFunction<Law> life) {
        return IntStream.range(0, spreads.count())
                        .filter(effect -> !response.keepsMean(spreads.affected(effect))
                                && !response.shiftsReadings(spreads.affected(effect)))
                        .anyMatch(effect -> outgrowsTheNormal(at, effect, life))
                ? OptionalDouble.of(Double.POSITIVE_INFINITY)
                : OptionalDouble.empty();
    }

    /** Whether the logarithm of a group's life grows faster than the square of an effect, so that no spread is small enough for a finite average. */
    private boolean outgrowsTheNormal(Point at, int effect, ToDoubleFunction<Law> life) {
        Law typical = Law.at(unit, own, at);
        DoubleUnaryOperator growth = step -> Math.log(
                life.applyAsDouble(typical.shifted(spreads.affected(effect), step)) / life.applyAsDouble(typical));
        return !unit.plainTime()
                && mixing(at, 0).deviation(effect) > 0
                && DoubleStream.of(-FAR_EFFECT, FAR_EFFECT)
                        .anyMatch(
                                step -> !(growth.applyAsDouble(2 * step) < 1 + 8 * Math.abs(growth.applyAsDouble(step)))
                                        || growth.applyAsDouble(step) == Double.POSITIVE_INFINITY);
    }

    /** A spread starts at about half of what moves life by its own spread. */
    @Override
    public final double[] start(Guess guess) {
        double[] values = Arrays.copyOf(unit.start(guess), parameters().size());
        for (int effect = 0; effect < spreads.count(); effect++) {
            double start = response.logSpreadStart(spreads.affected(effect), guess, values)
                    .orElse(Math.log(USUAL_SPREAD));
            for (NormalEffects level : nested.levels) {
                values[level.first() + effect] = start;
            }
        }
        return values;
    }

    /** From the typical group's, which is near and far quicker to find. */
    @Override
    public final OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.of(
                Law.at(this, parameters(), at).quantileNear(p, nearMedian(at).getAsDouble()));
    }

    @Override
    public final OptionalDouble nearMedian(Point at) {
        return OptionalDouble.of(Law.at(unit, own, at).quantile(0.5));
    }

    @Override
    public final boolean plainTime() {
        return unit.plainTime();
    }

    @Override
    public final StandardDistribution paper() {
        return unit.paper();
    }

    @Override
    public final List<String> sites() {
        return unit.sites();
    }

    @Override
    public final List<Derived> derived() {
        return unit.derived();
    }

    @Override
    public final double supportStart(Point at) {
        return unit.supportStart(typical(at, false));
    }

    private static final class OverCauses extends MarginalLife implements CompetingModel {
        private final CompetingModel competing;

        OverCauses(CompetingModel competing, NestedEffects nested, Response response) {
            super(competing, nested, response);
            this.competing = competing;
        }

        @Override
        public CompetingModel withCauses(List<String> causes) {
            throw new IllegalStateException("Causes are named before effects are added");
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            average(time, at, (point, into) -> competing.logCauseDensity(cause, time, point, into), out);
        }

        @Override
        public LifeModel alone(int cause) {
            return of(competing.alone(cause), super.nested, super.response);
        }
    }
}
