package dev.perdure.internal.fit;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Problem;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.likelihood.RowSum;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Problem}: a design with its layers, as an estimator sees it. */
public final class FitProblem implements Problem {
    private final DesignMatrix design;
    private final ObservationKind kind;
    private final Sharing sharing;
    private final RowSum rows;
    private final Objective objective;
    private final double @Nullable [] hint;

    /** See {@link Objective} for what thorough means. */
    public FitProblem(DesignMatrix design, ObservationKind kind, Sharing sharing, Workers workers, boolean thorough) {
        this.design = design;
        this.kind = kind;
        this.sharing = sharing;
        this.rows = new RowSum(design);
        this.hint = null;
        LikelihoodShape shape = new LikelihoodShape(design, kind);
        this.objective =
                new Objective(sharing.over(rows), shape.coordinates(), shape, sharing.search(), workers, thorough);
    }

    private FitProblem(FitProblem base, RowSum rows, Objective objective, double @Nullable [] hint) {
        this.design = base.design;
        this.kind = base.kind;
        this.sharing = base.sharing;
        this.rows = rows;
        this.objective = objective;
        this.hint = hint;
    }

    public DesignMatrix design() {
        return design;
    }

    public ObservationKind kind() {
        return kind;
    }

    public Sharing sharing() {
        return sharing;
    }

    public Objective objective() {
        return objective;
    }

    /** With any integrals as fine as another objective's. */
    public FitProblem withNodesOf(Objective other) {
        return new FitProblem(this, rows, objective.withNodes(other.density().nodes()), hint);
    }

    /** For one of several parallel refits, whose searches start from these coefficients. */
    FitProblem near(double[] coefficients) {
        return new FitProblem(this, rows, objective.inner(), coefficients);
    }

    private FitProblem with(RowSum other) {
        return new FitProblem(
                this,
                other,
                objective.with(sharing.over(other).withNodes(objective.density().nodes())),
                hint);
    }

    /** The objective of another design with the same layers and nodes, for a quick search. */
    public Objective like(DesignMatrix other, Workers workers) {
        return new FitProblem(other, kind, sharing.of(other), workers, false)
                .objective.withNodes(objective.density().nodes());
    }

    @Override
    public LifeModel model() {
        Regression regression = design.regression();
        return regression.response().forEstimators(regression.model(), regression.population());
    }

    @Override
    public Rows sample() {
        return design.rows();
    }

    @Override
    public double weight(int row) {
        return rows.weight(row);
    }

    @Override
    public int intercept(int parameter) {
        return objective.layout().intercept(parameter);
    }

    @Override
    public boolean isConstant(int parameter) {
        return objective.layout().isConstant(parameter);
    }

    @Override
    public boolean isFreeConstant(int parameter) {
        return objective.isFreeConstant(parameter);
    }

    @Override
    public FitProblem fix(int parameter, double linked) {
        if (!isConstant(parameter)) {
            throw new IllegalArgumentException(
                    "A stress moves " + objective.layout().parameterNames().get(parameter));
        }
        return new FitProblem(this, rows, objective.fix(parameter, linked), hint);
    }

    @Override
    public FitProblem reweight(IntToDoubleFunction factor) {
        sharing.checkWeights(factor);
        return with(rows.reweighted(factor));
    }

    @Override
    public FitProblem withObjective(RowObjective other) {
        Combinations.check(Feature.ROW_ESTIMATOR, design.features());
        return with(rows.with(other));
    }

    @Override
    public Optimum maximise() {
        return Optimum.verified(this, objective.settled(hint));
    }

    @Override
    public Optimum maximise(double[] start) {
        return Optimum.verified(this, objective.settled(start));
    }

    @Override
    public Optimum verify(double[] coefficients) {
        Optimum best = maximise(coefficients);
        double shortfall = best.logLikelihood() - logLikelihood(coefficients);
        if (!(shortfall < Tolerances.SAME_HEIGHT + Tolerances.SUM_ROUNDING * Math.abs(best.logLikelihood()))) {
            throw Notice.of(
                            "not-converged",
                            "The estimator stopped " + Digits.of(shortfall, 2)
                                    + " short of the greatest log-likelihood.")
                    .mend("Use ", Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD), ".")
                    .undetermined();
        }
        return best;
    }

    @Override
    public Optimum accept(double[] coefficients, double[][] covariance) {
        return new Optimum(
                this, coefficients.clone(), Linear.copy(covariance), logLikelihood(coefficients), false, false);
    }

    @Override
    public double logLikelihood(double[] coefficients) {
        return objective.value(coefficients);
    }

    @Override
    public double[] fixed() {
        return objective.coordinates().fixed();
    }

    @Override
    public double[][] information(double[] coefficients) {
        Coordinates coordinates = objective.coordinates();
        return coordinates.information(
                objective.density().evaluate(coordinates.centredOf(coefficients), objective.workers(), true).curvature);
    }

    @Override
    public Optional<double[][]> inverseInformation(double[] coefficients) {
        Coordinates coordinates = objective.coordinates();
        return Optional.ofNullable(Cholesky.of(objective.evaluate(coordinates.working(coefficients)).curvature))
                .map(factor -> coordinates.covariance(factor.inverse()));
    }

    /** A row has a score under a profile too, so only the model can rule it out. */
    @Override
    public double[] score(int row, double[] coefficients) {
        Combinations.check(
                Feature.ROW_ESTIMATOR, design.regression().population().features());
        LinearPredictor place = design.place(row);
        Law law = place.law(coefficients);
        Derivatives out = new Derivatives(law.size());
        design.regression()
                .response()
                .likelihood(law.model(), law.model().parameters())
                .evaluate(design.rows(), row, law.variables(), out);
        return place.chain(Law.gradient(out, law.size(), 1), coefficients);
    }

    @Override
    public Point point(int row, double[] coefficients) {
        Combinations.check(Feature.ROW_ESTIMATOR, design.features());
        List<Parameter> parameters = objective.layout().parameters();
        double[] linked = new double[parameters.size()];
        design.terms()
                .locate(objective.coordinates().centredOf(coefficients), row, new double[coefficients.length], linked);
        return new ParameterValues(parameters, false).set(linked, design.covariates(row));
    }
}
