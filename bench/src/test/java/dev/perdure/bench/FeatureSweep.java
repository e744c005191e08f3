package dev.perdure.bench;

import dev.perdure.Perdure;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The sweep's second part: profiles, random effects, paths, repairs and priors, through the public types alone. */
final class FeatureSweep {
    private static final Perdure PERDURE = Perdure.load().withThreads(1);

    /** The fault is empty if all is well. */
    record Finding(boolean fitted, String fault) {}

    private FeatureSweep() {}

    /** Every sixth is a posterior. */
    static Finding judge(long seed, int number) {
        try {
            Finding found = number % 6 == 5
                    ? posterior(Streams.of(seed, 2_000_000L + number))
                    : maximum(new FeatureProblem(seed, number));
            return new Finding(
                    found.fitted, found.fault.isEmpty() ? "" : seed + ": feature " + number + ": " + found.fault);
        } catch (RuntimeException e) {
            return new Finding(false, seed + ": feature " + number + " crashed: " + e + " at " + e.getStackTrace()[0]);
        }
    }

    /** Nelder and Mead's search, started again until it gains nothing. */
    private static PointValuePair search(FeatureProblem problem, double scatter) {
        PointValuePair best = new PointValuePair(
                Arrays.stream(problem.truth)
                        .map(value -> value + scatter * problem.random.nextGaussian())
                        .toArray(),
                -1e301);
        for (int round = 0; round < 6; round++) {
            double before = best.getValue();
            best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, 1200))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(at -> {
                                double value = Linear.largest(Linear.plus(at, -1, problem.truth)) < 25
                                        ? problem.logLikelihood.applyAsDouble(at)
                                        : Double.NaN;
                                return value > -1e300 ? value : -1e300;
                            }),
                            GoalType.MAXIMIZE,
                            new InitialGuess(best.getPoint()),
                            new NelderMeadSimplex(problem.truth.length, 0.2));
            if (best.getValue() < before + 1e-8) {
                break;
            }
        }
        return best;
    }

    private static Finding maximum(FeatureProblem problem) {
        String name = problem.model.choice().name() + " on " + problem.data.counts() + ": ";
        PointValuePair found = search(problem, 0);
        Fit fit;
        try {
            fit = PERDURE.fit(problem.model, problem.data);
        } catch (UndeterminedException e) {
            boolean meet = Linear.largest(Linear.plus(found.getPoint(), -1, problem.truth)) < 8
                    && Stream.generate(() -> search(problem, 0.5))
                            .limit(2)
                            .allMatch(other ->
                                    Linear.largest(Linear.plus(other.getPoint(), -1, found.getPoint())) < 1e-3);
            // At the edge of where the judge's grid holds, searches meet too.
            boolean inside = IntStream.range(0, 2 * problem.truth.length)
                    .allMatch(i -> problem.logLikelihood.applyAsDouble(Linear.plus(
                                    found.getPoint(),
                                    i % 2 == 0 ? 0.02 : -0.02,
                                    Linear.axis(problem.truth.length, i / 2)))
                            < found.getValue());
            return new Finding(
                    false,
                    meet && inside
                            ? name + "refused, but every search ends at " + Arrays.toString(found.getPoint()) + ". "
                                    + e.getMessage()
                            : "");
        }
        double[] estimate =
                fit.coefficients().values().stream().mapToDouble(value -> value).toArray();
        double again = problem.logLikelihood.applyAsDouble(estimate);
        double tolerance = fit.coefficients().keySet().stream().anyMatch(each -> each.startsWith("sd[")) ? 1e-3 : 1e-5;
        if (Math.abs(again - fit.logLikelihood()) > tolerance || found.getValue() > fit.logLikelihood() + tolerance) {
            return new Finding(
                    true,
                    name + fit.logLikelihood() + " at " + Arrays.toString(estimate) + " is plainly " + again
                            + ", and the search has " + found.getValue() + " at " + Arrays.toString(found.getPoint()));
        }
        Estimate life = fit.predict(
                        Questions.at(problem.model.stresses().isEmpty() ? Condition.NONE : Condition.of("x", 0))
                                .withQuantiles(0.1))
                .quantiles()
                .get(0)
                .value();
        return new Finding(
                true,
                Double.isNaN(life.estimate()) || life.lower() > life.estimate() || life.upper() < life.estimate()
                        ? name + "the B10 life is " + life
                        : "");
    }

    /** Up to a dozen lives with priors on the spread and perhaps the life, against a grid over the spread and the logarithm of B10. */
    private static Finding posterior(RandomGenerator random) {
        Textbook law = Textbook.values()[random.nextInt(3)];
        double sigma = Math.exp(random.nextDouble(-1.5, 0.3));
        double end = Math.exp(sigma * random.nextDouble(-3, 1));
        double[] times = DoubleStream.generate(
                        () -> Math.min(end, Math.exp(sigma * law.whereHazardIs(random.nextExponential()))))
                .limit(random.nextInt(1, 13))
                .toArray();
        Lifetimes lives = new Lifetimes();
        Arrays.stream(times).forEach(time -> lives.failedBetween(time, time < end ? time : Double.POSITIVE_INFINITY));
        double[] spread = {law.spread(Math.log(sigma)) + 0.3 * random.nextGaussian(), random.nextDouble(0.1, 0.45)};
        double[] life = {
            random.nextGaussian(), random.nextBoolean() ? random.nextDouble(0.3, 2) : Double.POSITIVE_INFINITY
        };
        DoubleUnaryOperator natural = value -> law == Textbook.LOGNORMAL ? value : Math.exp(value);
        Priors priors = Priors.NONE.with(
                law == Textbook.LOGNORMAL ? "sigma" : "shape",
                Math.exp(spread[0] - 2.575_829 * spread[1]),
                Math.exp(spread[0] + 2.575_829 * spread[1]));
        priors = Double.isFinite(life[1])
                ? priors.with(
                        law.life(),
                        natural.applyAsDouble(life[0] - 2.575_829 * life[1]),
                        natural.applyAsDouble(life[0] + 2.575_829 * life[1]))
                : priors;
        boolean proper = Double.isFinite(life[1]) || Arrays.stream(times).anyMatch(time -> time < end);
        Estimate found;
        try {
            found = PERDURE.fit(Model.of(law.model).withPriors(priors), lives.build())
                    .headline(Questions.at(Condition.NONE).withQuantiles(0.1))
                    .orElseThrow();
        } catch (UndeterminedException e) {
            return new Finding(false, proper ? "a proper posterior is refused. " + e.getMessage() : "");
        }
        double[] shares = sharesBelow(found, law, times, end, spread, life);
        boolean agrees = Math.abs(shares[0] - 0.025) < 0.003
                && Math.abs(shares[1] - 0.5) < 0.008
                && Math.abs(shares[2] - 0.975) < 0.003;
        return new Finding(
                true,
                proper && agrees
                        ? ""
                        : law + " " + Arrays.toString(times) + " " + priors.ranges() + ": the bounds lie at "
                                + Arrays.toString(shares));
    }

    /**
     * The posterior's share below the lower bound, the estimate and the upper bound of B10, by a grid. Each prior is the
     * mean and the standard deviation of a normal law.
     */
    private static double[] sharesBelow(
            Estimate found, Textbook law, double[] times, double end, double[] spread, double[] life) {
        double z = law.whereHazardIs(-Math.log(0.9));
        double[] cuts = {Math.log(found.lower()), Math.log(found.estimate()), Math.log(found.upper())};
        double[] below = new double[4];
        for (int i = -1500; i <= 1500; i++) {
            double logLife = cuts[1] + (cuts[2] - cuts[0]) * Math.sinh((i + 0.5) / 400) / 2;
            for (int j = -30; j <= 30; j++) {
                double own = Math.exp(law.spread(spread[0] + spread[1] * j / 4));
                double location = logLife - own * z;
                double mass = Math.cosh((i + 0.5) / 400)
                        * Math.exp(Arrays.stream(times)
                                        .map(time -> law.term(time, time < end, location, own))
                                        .sum()
                                - j * j / 32.0
                                - Math.pow((location - life[0]) / life[1], 2) / 2);
                IntStream.range(0, 4).filter(k -> k == 3 || logLife < cuts[k]).forEach(k -> below[k] += mass);
            }
        }
        return Linear.scaled(below, 1 / below[3]);
    }

    /** Prints each fault and a count, and returns whether there was none. */
    static boolean run(long seed, int count) {
        List<Finding> findings =
                Parallel.map(count, Runtime.getRuntime().availableProcessors(), number -> judge(seed, number));
        List<String> faults = findings.stream()
                .map(Finding::fault)
                .filter(fault -> !fault.isEmpty())
                .toList();
        faults.forEach(System.out::println);
        long fitted = findings.stream().filter(Finding::fitted).count();
        System.out.println("Features, " + count + " problems: " + fitted + " fitted, " + (count - fitted) + " refused, "
                + faults.size() + " faults");
        return faults.isEmpty();
    }
}
