package dev.perdure.internal.fit;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Problem;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Problem}: a design with weights and fixed coefficients. */
public final class FitProblem implements Problem {
    private final DesignMatrix design;
    private final Likelihood likelihood;
    private final List<double[]> starts;
    private final StartingGuess guess;
    private final double[] units;
    private final double[] fixed;
    private final Coordinates coordinates;
    private final Workers workers;
    private final boolean thorough;
    private double @Nullable [] hint;

    private FitProblem(FitProblem base, Likelihood likelihood, double[] fixed, Workers workers) {
        this(base, likelihood, fixed, workers, base.units);
    }

    private FitProblem(FitProblem base, Likelihood likelihood, double[] fixed, Workers workers, double[] units) {
        this.design = base.design;
        this.starts = base.starts;
        this.guess = base.guess;
        this.units = units;
        this.thorough = base.thorough;
        this.hint = base.hint;
        this.likelihood = likelihood;
        this.fixed = fixed;
        this.coordinates = Arrays.equals(fixed, base.fixed) && Arrays.equals(units, base.units)
                ? base.coordinates
                : new Coordinates(design, fixed, units);
        this.workers = workers;
    }

    /** A thorough problem tries every start; otherwise the first that leads to a maximum is enough. */
    public FitProblem(DesignMatrix design, Workers workers, boolean thorough) {
        this.design = design;
        this.workers = workers;
        this.thorough = thorough;
        this.likelihood = new Likelihood(design);
        this.fixed = design.regression().fixed();
        List<StartingGuess> guesses = StartingValues.guesses(design);
        this.starts = StartingValues.starts(design, guesses);
        this.guess = guesses.get(0);
        this.units = StartingValues.units(design.regression(), guess);
        this.coordinates = new Coordinates(design, fixed, units);
    }

    public DesignMatrix design() {
        return design;
    }

    public Regression regression() {
        return design.regression();
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    public Workers workers() {
        return workers;
    }

    /** With one spread for all, the log-likelihood of a location-scale family is concave in some coordinates. */
    public boolean hasOneMaximum() {
        return model() instanceof LocationScaleModel && isConstant(1) && !sample().isTruncated() && !design.varies();
    }

    boolean isThorough() {
        return thorough;
    }

    /** Starts as coefficients of the centred terms. */
    List<double[]> starts() {
        return starts;
    }

    boolean isFree(int coefficient) {
        return Double.isNaN(fixed[coefficient]);
    }

    /** The same problem, for use inside one of several parallel jobs. */
    public FitProblem inner() {
        return new FitProblem(this, likelihood, fixed, workers.inner());
    }

    /** The same problem, whose searches start from these coefficients: for a refit. */
    public FitProblem near(double[] coefficients) {
        FitProblem near = new FitProblem(this, likelihood, fixed, workers);
        near.hint = coefficients;
        return near;
    }

    /** The number of rows that a pass takes. */
    int rows() {
        // Groups cannot be thinned row by row.
        return design.isGrouped() ? Math.min(likelihood.size(), 1) : likelihood.size();
    }

    /** The same problem on a sample of about so many of its rows. */
    FitProblem thinned(int kept) {
        return new FitProblem(this, likelihood.thinned(kept), fixed, workers);
    }

    /** The same with the parameter at its limit that a climb was taking there. */
    public FitProblem atLimit(Climb nearing) {
        int running = IntStream.range(0, nearing.drift.length)
                .filter(i -> Math.abs(nearing.drift[i]) > 0.5)
                .findFirst()
                .orElseThrow();
        return fixCoefficient(coordinates.coefficient(running), coordinates.limits()[running]);
    }

    FitProblem fixCoefficient(int coefficient, double value) {
        double[] more = fixed.clone();
        more[coefficient] = value;
        regression().spreads().ifPresent(spreads -> spreads.dropCorrelation(more));
        return new FitProblem(this, likelihood, more, workers);
    }

    /** The objective in working coordinates. */
    public Quadratic evaluate(double[] working) {

        return coordinates.reduce(likelihood.evaluate(coordinates.centred(working), workers));
    }

    /** Its value alone, for one thread. */
    ToDoubleFunction<double[]> heights() {
        ToDoubleFunction<double[]> values = likelihood.values(workers);
        return working -> values.applyAsDouble(coordinates.centred(working));
    }

    /** The same problem, whose objective is the logarithm of the posterior density. */
    FitProblem withPriors(List<NormalPrior> beliefs) {
        // The spread of a failure or two says nothing of how far a prior can move the logarithm of life.
        double[] wider = IntStream.range(0, units.length)
                .mapToDouble(p -> regression().parameters().get(p).acceleration() == Parameter.Acceleration.LOG_LIFE
                        ? 1
                        : units[p])
                .toArray();
        return new FitProblem(this, likelihood.withPriors(beliefs), fixed, workers, wider);
    }

    boolean hasOwnPrior(int coefficient) {
        return likelihood.hasOwnPrior(coefficient);
    }

    /** The parameters that are estimated and may end at their limit. */
    public List<Integer> limited() {
        List<Integer> limited = new ArrayList<>();
        for (int p = 0; p < units.length; p++) {
            if (isFreeConstant(p)
                    && !hasOwnPrior(intercept(p))
                    && regression().parameters().get(p).limit().isPresent()) {
                limited.add(p);
            }
        }
        return limited;
    }

    /** A parameter's limit on the link scale, which is infinite. */
    public double linkedLimit(int parameter) {
        Parameter declared = regression().parameters().get(parameter);
        return declared.link().apply(declared.limit().orElseThrow());
    }

    /** A link-scale value at this distance towards a parameter's limit: from 0, or for a time from its start. */
    public double towardsLimit(int parameter, double distance) {
        boolean isTime = parameter >= regression().unitParameters().size()
                || model().start(guess)[parameter] != model().start(guess.times(2))[parameter];
        return (isTime ? start(parameter) : 0) + Math.signum(linkedLimit(parameter)) * distance;
    }

    /** Whether the likelihood is unbounded, so that only its local maxima count. */
    public boolean hasSpikes() {
        return model().hasSpikes() && sample().counts().exact() > 0;
    }

    /** The model's refusal, if these centred coefficients lie on a spike. */
    Optional<Notice> spike(double[] centred) {
        // Where the start is on one already, fixed values put it there, and the likelihood is not to blame.
        return (hasSpikes() ? model().spike(inTheMiddle(centred), guess) : Optional.<Notice>empty())
                .filter(found -> model().spike(
                                inTheMiddle(coordinates.centred(coordinates.fromCentred(starts.get(0)))), guess)
                        .isEmpty());
    }

    /** The parameter values at the centre of the tested stresses. */
    Point inTheMiddle(double[] centred) {
        double[] linked = new double[units.length];
        Arrays.setAll(linked, p -> centred[intercept(p)] + design.typicalOffset(p));
        return new ParameterValues(regression().parameters(), false).set(linked, 0);
    }

    @Override
    public LifeModel model() {
        return design.regression().model();
    }

    @Override
    public Rows sample() {
        return design.rows();
    }

    @Override
    public double weight(int row) {
        return likelihood.weight(row);
    }

    @Override
    public int intercept(int parameter) {
        return regression().intercept(parameter);
    }

    @Override
    public boolean isConstant(int parameter) {
        return regression().isConstant(parameter);
    }

    @Override
    public boolean isFreeConstant(int parameter) {
        return regression().isConstant(parameter) && isFree(intercept(parameter));
    }

    @Override
    public FitProblem fix(int parameter, double linked) {
        if (!regression().isConstant(parameter)) {
            throw new IllegalArgumentException(
                    "A stress moves " + regression().parameterNames().get(parameter));
        }
        return fixCoefficient(intercept(parameter), linked);
    }

    @Override
    public FitProblem reweight(IntToDoubleFunction factor) {
        return new FitProblem(this, likelihood.reweighted(factor), fixed, workers);
    }

    @Override
    public FitProblem withObjective(RowObjective objective) {
        Suitability.checkRowsStandAlone(design);
        return new FitProblem(this, likelihood.with(objective), fixed, workers);
    }

    @Override
    public Optimum maximise() {
        return maximiseFrom(hint);
    }

    @Override
    public Optimum maximise(double[] start) {
        return maximiseFrom(start);
    }

    private Optimum maximiseFrom(double @Nullable [] start) {
        Ascent found = design.isGrouped() ? Quadrature.settled(this, start) : Search.best(this, start);
        return (design.isGrouped() ? withNodes(found.problem().nodes()) : this).solution(found);
    }

    public int nodes() {
        return likelihood.nodes();
    }

    /** The same problem with so many nodes for each random effect. */
    public FitProblem withNodes(int count) {
        return new FitProblem(this, likelihood.withNodes(count), fixed, workers);
    }

    /**
     * The coefficients of one group: its effects' means are in the intercepts, and the spreads are what its data leaves open.
     */
    public double[] ofGroup(int group, double[] coefficients) {
        NormalEffects spreads = regression().spreads().orElseThrow();
        double[] found =
                new AdaptiveGaussHermite(design, coordinates.centredOf(coefficients), nodes()).posterior(group);
        double[] own = coefficients.clone();
        IntStream.range(0, spreads.count())
                .forEach(effect -> own[intercept(spreads.affected(effect))] += found[effect]);
        System.arraycopy(found, spreads.count(), own, regression().unitSize(), found.length - spreads.count());
        return own;
    }

    /** The highest value that a search reaches, at a maximum or on its way to none. */
    public double highestSeen() {
        return Search.best(this, null).value();
    }

    /** The least upper bound of the objective, whether or not it is reached; NaN if it was not found. */
    public double supremum(double @Nullable [] start) {
        Climb climb = Search.best(this, start).climb();
        return climb.isPeak() || climb.end == Climb.End.PLATEAU ? climb.value : Double.NaN;
    }

    @Override
    public Optimum verify(double[] coefficients) {
        Optimum best = maximise(coefficients);
        double shortfall = best.logLikelihood() - logLikelihood(coefficients);
        if (!(shortfall < 1e-6 + 1e-12 * Math.abs(best.logLikelihood()))) {
            throw Notice.of(
                            "not-converged",
                            "The estimator stopped " + Digits.of(shortfall, 2)
                                    + " short of the greatest log-likelihood.")
                    .mend("Use ", Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD), ".")
                    .undetermined();
        }
        return best;
    }

    Optimum solution(Ascent found) {
        Ascent result = Ridges.unmasked(this, found);
        Optional<Notice> spike = result.problem().spike(result.centred());
        if (spike.isPresent()) {
            throw spike.get().undetermined();
        }
        Cholesky factor = result.climb().isPeak() ? Cholesky.of(result.climb().curvature) : null;
        if (factor == null) {
            throw Diagnosis.explain(result.problem(), result.climb());
        }
        Coordinates used = result.problem().coordinates;
        return new Optimum(
                this,
                used.coefficients(result.climb().at),
                used.covariance(factor.inverse()),
                result.climb().value,
                true,
                result.hasRival());
    }

    @Override
    public Optimum accept(double[] coefficients, double[][] covariance) {
        return new Optimum(
                this, coefficients.clone(), Linear.copy(covariance), logLikelihood(coefficients), false, false);
    }

    @Override
    public double logLikelihood(double[] coefficients) {
        return likelihood.evaluate(coordinates.centredOf(coefficients), workers, false).value;
    }

    @Override
    public double[] fixed() {
        return fixed.clone();
    }

    @Override
    public double[][] information(double[] coefficients) {
        return coordinates.information(likelihood.evaluate(coordinates.centredOf(coefficients), workers).curvature);
    }

    @Override
    public Optional<double[][]> inverseInformation(double[] coefficients) {
        return Optional.ofNullable(Cholesky.of(evaluate(coordinates.working(coefficients)).curvature))
                .map(factor -> coordinates.covariance(factor.inverse()));
    }

    @Override
    public double[] score(int row, double[] coefficients) {
        if (design.isGrouped()) {
            throw Suitability.rowsDoNotStandAlone(design);
        }
        LinearPredictor place = regression().place(design.codes(row));
        Law law = place.law(coefficients);
        Derivatives out = new Derivatives(law.size());
        new Censoring(law.model()).evaluate(design.rows(), row, law.variables(), out);
        return place.chain(
                IntStream.range(0, law.size()).mapToDouble(out::first).toArray());
    }

    @Override
    public Point point(int row, double[] coefficients) {
        Suitability.checkRowsStandAlone(design);
        double[] linked = new double[units.length];
        design.locate(coordinates.centredOf(coefficients), row, new double[fixed.length], linked);
        return new ParameterValues(regression().parameters(), false).set(linked, design.site(row));
    }

    /** Where a climb ended. */
    public static final class End {
        public final double[] coefficients;
        public final double logLikelihood;
        public final boolean isPeak;

        /** Whether it came to rest without a maximum, so that its value is the least upper bound. */
        public final boolean isLevel;

        private End(Ascent result) {
            this.coefficients = result.problem().coordinates.coefficients(result.climb().at);
            this.logLikelihood = result.value();
            this.isPeak = result.climb().isPeak();
            this.isLevel = result.climb().end == Climb.End.PLATEAU;
        }
    }

    /** The maxima inside the ranges that the starts lead to. */
    public List<End> peaks() {
        return MultiStart.peaks(this).stream().map(End::new).toList();
    }

    /** The end of a search from near these coefficients. */
    public End endFrom(double[] hint) {
        return new End(Search.best(this, hint));
    }

    /** Where a parameter that no stress moves starts, on the link scale. */
    public double start(int parameter) {
        return starts.get(0)[intercept(parameter)];
    }
}
