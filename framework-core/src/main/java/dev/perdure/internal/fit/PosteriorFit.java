package dev.perdure.internal.fit;

import dev.perdure.api.Estimator;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.sampling.Importance;
import dev.perdure.internal.sampling.Weighted;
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
final class PosteriorFit {
    private static final int MOST_COEFFICIENTS = 40;
    private static final int MOST_POINTS = 1 << 15;
    private static final int LEAST_POINTS = 1 << 11;
    private static final int MOST_KEPT = 1 << 13;

    /** The rows that all points together may take, before their number is cut. Such posteriors are nearly normal, and need fewer. */
    private static final double WORK = 6e7;

    private PosteriorFit() {}

    static Estimation of(Catalog catalog, FitProblem plain, Estimator estimator, List<Warning> warnings) {
        Regression regression = plain.regression();
        List<NormalPrior> beliefs = NormalPrior.of(regression);
        FitProblem informed = plain.withPriors(beliefs);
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
        Ascent top = mode(informed);
        FitProblem problem = top.problem().inner();
        Importance sampler = new Importance(problem::evaluate, coordinates.logarithmic(), modes(top), plain.workers());
        if (sampler.endless().length > 0) {
            throw improper(problem, Arrays.stream(sampler.endless()).map(coordinates::coefficient));
        }
        double cost = plain.sample().size()
                * Math.pow(
                        Math.max(1, problem.nodes()),
                        regression.spreads().map(NormalEffects::count).orElse(0));
        int count = Integer.highestOneBit((int) Linear.clamp(WORK / cost, LEAST_POINTS, MOST_POINTS));
        double wanted = Math.max(1500, count / 3.0);
        Weighted sample = sampler.sample(
                problem::heights, count, wanted, regression.study().priors().seed());
        double effective = sample.effective();
        if (!(effective >= Math.min(wanted, 4000))) {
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
        Optimum optimum = plain.withNodes(problem.nodes()).accept(draws.centre, draws.covariance());
        beliefs.forEach(belief -> doubt(belief, draws).ifPresent(notice -> warnings.add(Warning.of(notice))));
        return new Estimation(
                catalog,
                Estimates.of(CorePlugin.POSTERIOR, optimum).with(draws),
                new Evidence(plain, estimator, optimum),
                warnings);
    }

    private static Ascent mode(FitProblem problem) {
        Ascent top = problem.design().isGrouped() ? Quadrature.settled(problem, null) : Search.best(problem, null);
        Optional<Notice> spike = top.problem().spike(top.centred());
        if (spike.isPresent()) {
            throw spike.get().undetermined();
        }
        Climb climb = top.climb();
        if (climb.end == Climb.End.UNDEFINED) {
            throw Diagnosis.explain(problem, climb);
        }
        if (!top.isPeakInside(problem)) {
            IntStream atLimit = IntStream.range(0, problem.regression().size())
                    .filter(c -> problem.isFree(c) && !top.problem().isFree(c));
            IntStream running = climb.isPeak()
                    ? IntStream.empty()
                    : Arrays.stream(Importance.leading(
                                    Linear.largest(climb.drift) > 0.05
                                            ? climb.drift
                                            : Diagnosis.flattest(climb.curvature)))
                            .map(top.problem().coordinates()::coefficient);
            throw improper(problem, IntStream.concat(atLimit, running));
        }
        return top;
    }

    private static List<Climb> modes(Ascent top) {
        FitProblem problem = top.problem();
        List<Ascent> modes = new ArrayList<>(List.of(top));
        for (Ascent peak : problem.hasOneMaximum() || problem.design().isGrouped()
                ? List.<Ascent>of()
                : MultiStart.peaks(problem)) {
            if (peak.value() > top.value() - 15 && modes.stream().allMatch(peak::isApartFrom)) {
                modes.add(peak);
            }
        }
        return modes.stream().map(Ascent::climb).toList();
    }

    /** Where a slope runs away it drags its intercept along, and it is the slope that an engineer knows something of. */
    private static UndeterminedException improper(FitProblem problem, IntStream coefficients) {
        Regression regression = problem.regression();
        List<Integer> all = coefficients.distinct().boxed().toList();
        List<Integer> open = all.stream().filter(c -> !problem.hasOwnPrior(c)).toList();
        List<Integer> named = open.isEmpty() ? all : open;
        List<String> names = named.stream()
                .filter(c -> regression.factorOf(c) >= 0
                        || named.stream()
                                .noneMatch(d -> regression.factorOf(d) >= 0
                                        && regression.parameterOf(d) == regression.parameterOf(c)))
                .map(c -> regression.factorOf(c) >= 0
                        ? regression.name(c)
                        : regression.parameterNames().get(regression.parameterOf(c)))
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
    private static Optional<Notice> doubt(NormalPrior belief, PosteriorDraws draws) {
        DoubleSummaryStatistics z = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (double[] draw : draws.some(MOST_KEPT)) {
            double each = (belief.value(draw) - belief.mean) / belief.sd;
            z.accept(each);
            squares.accept(each * each);
        }
        double learnt = 1 - (squares.getAverage() - z.getAverage() * z.getAverage());
        if (Math.abs(z.getAverage()) > 2.6 * Math.sqrt(Math.max(learnt, 0.03))) {
            return Optional.of(Notice.of(
                            "prior-conflict",
                            "The data contradicts the prior of " + belief.name + ": alone, it points to "
                                    + (z.getAverage() > 0 ? "higher" : "lower")
                                    + " values, so the answer may suit neither.")
                    .about("priors")
                    .mend("Check the range and its unit"
                            + (belief.name.contains(":")
                                    ? ", and its sign: on a rate, a coefficient is minus that on life."
                                    : belief.link == Link.IDENTITY
                                            ? ": the location of a law on log time is the natural logarithm of a time."
                                            : ".")));
        }
        return learnt < 0.1 && Math.abs(z.getAverage()) < 0.3
                ? Optional.of(Notice.of(
                                "prior-only",
                                "The data adds next to nothing to the prior of " + belief.name
                                        + ", so the answer is only as good as that range.")
                        .about("priors"))
                : Optional.empty();
    }
}
