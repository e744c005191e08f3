package dev.perdure.internal.fit;

import dev.perdure.api.Estimator;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.RandomWeightBootstrap;
import dev.perdure.internal.bounds.Twins;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** A fit made again: under random weights, or to data that is drawn from it. */
public final class Replicates {
    /** A fit to fewer failures by the clock is too rough to draw from: its roots are far smaller than the truth's. */
    private static final int ENOUGH_TO_DRAW_FROM = 3;

    private Replicates() {}

    /** The fit must have its data and a maximum. */
    static Function<RandomGenerator, Optional<double[]>> reweighting(Evidence evidence) {
        Optimum optimum = Objects.requireNonNull(evidence.optimum());
        FitProblem single =
                evidence.problem().withNodesOf(optimum.problem().objective()).near(optimum.coefficients());
        return random -> refit(single, evidence.estimator(), optimum, random);
    }

    public static RandomWeightBootstrap reweighted(Evidence evidence, Bounds bounds) {
        return new RandomWeightBootstrap(
                reweighting(evidence), bounds, evidence.problem().objective().workers());
    }

    private static Optional<double[]> refit(
            FitProblem problem, Estimator estimator, Optimum optimum, RandomGenerator random) {
        double[] factors = problem.sharing()
                .randomWeights(random)
                .orElseGet(() -> problem.kind().randomWeights(problem.sample(), random));
        FitProblem weighted = problem.reweight(row -> factors[row]);
        Objective objective = weighted.objective();
        // Most refits are a few Newton steps from the estimate, and need none of the search round them.
        if (optimum.isLikelihood()
                && (objective.isCostly() || objective.limited().isEmpty())
                && !objective.modality().hasSpikes()) {
            Coordinates coordinates = objective.coordinates();
            Climb climb = Newton.refit(
                    objective::evaluate, coordinates.logarithmic(), coordinates.working(optimum.coefficients()));
            if (climb.isPeak()) {
                return Optional.of(coordinates.coefficients(climb.at));
            }
        }
        try {
            return Optional.of(
                    (optimum.isLikelihood() ? weighted.maximise() : estimator.estimate(weighted)).coefficients());
        } catch (UndeterminedException noMaximum) {
            return Optional.empty();
        }
    }

    /** Data like the problem's, drawn at these coefficients. */
    public static Function<RandomGenerator, DesignMatrix> drawn(FitProblem problem, double[] coefficients) {
        return drawn(problem, coefficients, problem.kind().redrawing(problem.design()));
    }

    private static Function<RandomGenerator, DesignMatrix> drawn(
            FitProblem problem, double[] coefficients, Redrawing redrawing) {
        DesignMatrix design = problem.design();
        return random -> {
            IntFunction<double[]> own = problem.sharing().draw(coefficients, random);
            Rows drawn = redrawing.draw(row -> design.place(row).unitLaw(own.apply(row)), random);
            // A cause keeps its number in a draw in which an earlier one never occurs.
            return new DesignMatrix(
                    design.regression(),
                    DerivedRows.withCauses(drawn, design.regression().causes()));
        };
    }

    static Twins twins(FitProblem problem, double[] coefficients) {
        DesignMatrix design = problem.design();
        Regression regression = design.regression();
        Redrawing redrawing = problem.kind().redrawing(design);
        long failures = design.rows().counts().failures();
        boolean hasRareCause = regression.causes().size() > 1
                && Arrays.stream(design.rows().failuresByCause()).anyMatch(seen -> seen < Estimability.FEW_OF_A_CAUSE);
        boolean isRough = failures > 0 && failures < ENOUGH_TO_DRAW_FROM && redrawing.stopsByTheClock();
        return new Twins() {
            @Override
            public Objective draw(RandomGenerator random) {
                return problem.like(
                        drawn(problem, coefficients, redrawing).apply(random),
                        problem.objective().workers().inner());
            }

            @Override
            public boolean cutsATail() {
                return hasRareCause;
            }

            @Override
            public OptionalLong roughDegrees() {
                return isRough ? OptionalLong.of(failures) : OptionalLong.empty();
            }
        };
    }
}
