package dev.perdure.internal.prior;

import dev.perdure.api.Estimator;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.fit.Diagnosis;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.CoefficientLayout;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.sampling.Importance;
import dev.perdure.internal.sampling.Weighted;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.FewestNodes;
import dev.perdure.internal.search.MultiStart;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits a model that has priors. */
public final class PosteriorFit {
    /** In more dimensions, importance sampling leaves too few effective draws. */
    private static final int MOST_COEFFICIENTS = 40;

    /** Powers of two, at which a Sobol sequence is most even. The draws that are kept go into a saved fit. */
    private static final int MOST_POINTS = 1 << 15;

    private static final int LEAST_POINTS = 1 << 11;
    private static final int MOST_KEPT = 1 << 13;

    /** Effective draws: the first are always wanted, and the second always enough, for a tail's quantile within a few hundredths of a deviation. */
    private static final double LEAST_WANTED = 1500;

    private static final double ENOUGH = 4000;

    /** In standard deviations, the two-sided 1% point. Its variance is taken to be no less than sampling error could hide. */
    private static final double CONFLICT = 2.6;

    private static final double LEAST_LEARNT = 0.03;

    /** The data adds next to nothing if it takes less than this share of a prior's variance, and moves it by less than this many deviations. */
    private static final double LITTLE_LEARNT = 0.1;

    private static final double LITTLE_MOVED = 0.3;

    /** The rows that all points together may take, before their number is cut. Such posteriors are nearly normal, and need fewer. */
    private static final double WORK = 6e7;

    /** A relative error in the outermost weights that is well below the noise of the draws. */
    private static final double WEIGHT_ERROR = 3e-3;

    private PosteriorFit() {}

    public static Estimation of(Catalog catalog, FitProblem plain, Estimator estimator, List<Warning> warnings) {
        Regression regression = plain.design().regression();
        List<NormalPrior> beliefs = NormalPrior.of(regression);
        Objective informed = informed(plain, beliefs);
        Coordinates coordinates = informed.coordinates();
        if (coordinates.size() > MOST_COEFFICIENTS) {
            throw Notice.of(
                            "too-large",
                            "The model has " + coordinates.size()
                                    + " coefficients to estimate, and with priors the limit is " + MOST_COEFFICIENTS
                                    + ".")
                    .about("priors")
                    .mend("Use fewer levels or causes, or a random effect for groups.")
                    .badInput();
        }
        Ascent top = mode(plain, informed);
        Objective problem = top.objective().inner();
        Importance sampler =
                new Importance(problem::evaluate, coordinates.logarithmic(), modes(top), informed.workers());
        if (sampler.endless().length > 0) {
            throw improper(regression, problem, Arrays.stream(sampler.endless()).map(coordinates::coefficient));
        }
        double cost = plain.sample().size()
                * Math.pow(
                        Math.max(1, problem.density().nodes()),
                        regression.population().effects()
                                * regression.population().levels());
        int count = Integer.highestOneBit((int) Linear.clamp(WORK / cost, LEAST_POINTS, MOST_POINTS));
        double wanted = Math.max(LEAST_WANTED, count / 3.0);
        Weighted sample = sampler.sample(
                FewestNodes.of(problem, top.climb().at, WEIGHT_ERROR)::heights,
                count,
                wanted,
                regression.study().priors().seed());
        double effective = sample.effective();
        if (!(effective >= Math.min(wanted, ENOUGH))) {
            throw Notice.of(
                            "not-settled",
                            "The posterior is too irregular to be sampled well: the draws are worth only "
                                    + Digits.of(Math.floor(effective)) + " independent ones.")
                    .about("priors")
                    .mend("Give more parameters a prior, or narrower ones, or choose a simpler model.")
                    .undetermined();
        }
        double[][] even = sample.evened(
                Math.min(count, MOST_KEPT),
                Objects.requireNonNull(Cholesky.of(Objects.requireNonNull(Cholesky.of(top.climb().curvature))
                        .inverse())));
        double[] middle = IntStream.range(0, coordinates.size())
                .mapToDouble(i -> PosteriorDraws.quantile(
                        Arrays.stream(even)
                                .mapToDouble(point -> point[i])
                                .sorted()
                                .toArray(),
                        0.5))
                .toArray();
        PosteriorDraws draws = PosteriorDraws.of(
                coordinates.coefficients(middle),
                IntStream.range(0, middle.length).map(coordinates::coefficient).toArray(),
                Arrays.stream(even).map(coordinates::coefficients).toArray(double[][]::new),
                Math.floor(effective));
        Optimum optimum = plain.withNodesOf(problem).accept(draws.centre, draws.covariance());
        beliefs.forEach(
                belief -> doubt(regression, belief, draws).ifPresent(notice -> warnings.add(Warning.of(notice))));
        return new Estimation(
                catalog,
                Estimates.of(CorePlugin.POSTERIOR, optimum).with(draws),
                new Evidence(plain, estimator, optimum),
                warnings);
    }

    /** The problem's objective with the priors in it. */
    private static Objective informed(FitProblem plain, List<NormalPrior> priors) {
        Objective objective = plain.objective();
        List<Parameter> parameters = objective.layout().parameters();
        // The spread of a failure or two says nothing of how far a prior can move the logarithm of life.
        return objective
                .with(new LogPosterior(
                        objective.density(),
                        priors.stream()
                                .map(prior -> prior.centred(plain.design()))
                                .toList()))
                .with(objective
                        .coordinates()
                        .withPlainUnits(p -> parameters.get(p).acceleration() == Parameter.Acceleration.LOG_LIFE));
    }

    private static Ascent mode(FitProblem plain, Objective objective) {
        Ascent top = objective.settled(null);
        top.checkNoSpike();
        if (top.isUndefined()) {
            throw Diagnosis.explain(plain, top);
        }
        if (!top.isPeakInside(objective)) {
            Coordinates ended = top.objective().coordinates();
            IntStream atLimit = IntStream.range(0, objective.layout().size())
                    .filter(c -> objective.coordinates().isFree(c) && !ended.isFree(c));
            IntStream running = top.isPeak()
                    ? IntStream.empty()
                    : Arrays.stream(Importance.leading(top.openDirection())).map(ended::coefficient);
            throw improper(plain.design().regression(), objective, IntStream.concat(atLimit, running));
        }
        return top;
    }

    private static List<Climb> modes(Ascent top) {
        Objective problem = top.objective();
        List<Ascent> modes = new ArrayList<>(List.of(top));
        for (Ascent peak :
                problem.modality().isUnimodal() || problem.isCostly() ? List.<Ascent>of() : MultiStart.peaks(problem)) {
            if (peak.value() > top.value() - Tolerances.OUT_OF_REACH
                    && modes.stream().allMatch(peak::isApartFrom)) {
                modes.add(peak);
            }
        }
        return modes.stream().map(Ascent::climb).toList();
    }

    /** Where a slope runs away it drags its intercept along, and it is the slope that an engineer knows something of. */
    private static UndeterminedException improper(Regression regression, Objective problem, IntStream coefficients) {
        CoefficientLayout layout = problem.layout();
        List<Integer> all = coefficients.distinct().boxed().toList();
        List<Integer> open =
                all.stream().filter(c -> !problem.density().confines(c)).toList();
        List<Integer> named = open.isEmpty() ? all : open;
        List<String> names = named.stream()
                .filter(c -> layout.isSlope(c)
                        || named.stream()
                                .noneMatch(d -> layout.isSlope(d) && layout.parameterOf(d) == layout.parameterOf(c)))
                .map(c -> layout.isSlope(c)
                        ? new LifeSlopes(regression).advised(c)
                        : layout.declared(c).name())
                .toList();
        return Notice.of(
                        "improper-posterior",
                        "There is no posterior: neither the data nor the priors set a limit to " + Words.list(names)
                                + ".")
                .mend(
                        "Give a range for " + (names.size() > 1 ? "each" : "it") + ", from experience:",
                        names.stream()
                                .map(name -> List.of(" ", Setting.of("priors", name, "LOW,HIGH")))
                                .toList(),
                        ".")
                .undetermined();
    }

    /** For normal data, the posterior's mean is expected to leave the prior's by the root of the variance that the data takes away. */
    private static Optional<Notice> doubt(Regression regression, NormalPrior belief, PosteriorDraws draws) {
        DoubleSummaryStatistics z = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (double[] draw : draws.some(MOST_KEPT)) {
            double each = (belief.value(draw) - belief.mean) / belief.sd;
            z.accept(each);
            squares.accept(each * each);
        }
        double learnt = 1 - (squares.getAverage() - z.getAverage() * z.getAverage());
        if (Math.abs(z.getAverage()) > CONFLICT * Math.sqrt(Math.max(learnt, LEAST_LEARNT))) {
            return Optional.of(Notice.of(
                            "prior-conflict",
                            "The data contradicts the prior of " + belief.name + ": alone, it points to "
                                    + (z.getAverage() > 0 ? "higher" : "lower")
                                    + " values, so the answer may suit neither.")
                    .about("priors")
                    .mend("Check the range and its unit" + pitfall(regression, belief)));
        }
        return learnt < LITTLE_LEARNT && Math.abs(z.getAverage()) < LITTLE_MOVED
                ? Optional.of(Notice.of(
                                "prior-only",
                                "The data adds next to nothing to the prior of " + belief.name
                                        + ", so the answer is only as good as that range.")
                        .about("priors"))
                : Optional.empty();
    }

    private static String pitfall(Regression regression, NormalPrior belief) {
        if (new LifeSlopes(regression).isName(belief.name)) {
            return ", and its sign: where stress shortens life, an energy is above 0 and an exponent below.";
        }
        if (belief.name.contains(":")) {
            return ", and its sign: on a rate, a coefficient is minus that on life.";
        }
        return belief.link == Link.IDENTITY
                ? ": the location of a law on log time is the natural logarithm of a time."
                : ".";
    }
}
