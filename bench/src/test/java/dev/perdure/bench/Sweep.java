package dev.perdure.bench;

import dev.perdure.api.Sample;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits random problems, and holds each outcome against the truth, against a {@link GlobalSearch} and, where it applies, against {@link Existence}. */
final class Sweep {
    private static final int SEARCHES = 3;

    /** With more rows than this, a fit meets one search alone. */
    private static final int LARGE = 500;

    private static final double ROUNDING = 1e-5;
    private static final Set<String> IN_SURVREG =
            Set.of("weibull", "exponential", "lognormal", "loglogistic", "normal", "logistic", "sev");

    /** The fault is empty if all is well. */
    record Verdict(String model, boolean fitted, boolean decided, boolean profiled, String fault, String csv) {}

    private Sweep() {}

    public static void main(String[] words) throws IOException {
        long seed = Long.parseLong(words[1]);
        int count = words.length > 2 ? Integer.parseInt(words[2]) : 1200;
        int first = words.length > 3 ? Integer.parseInt(words[3]) : -count / 6;
        List<Verdict> verdicts = Parallel.map(count, Runtime.getRuntime().availableProcessors(), i -> {
            Verdict verdict = judge(seed, first + i);
            if (!verdict.fault.isEmpty()) {
                System.out.println(verdict.fault);
            }
            return verdict;
        });
        Files.writeString(
                Path.of(words[0]),
                verdicts.stream()
                        .map(Verdict::csv)
                        .collect(Collectors.joining("", "problem,model,logLikelihood,from,to,count,x,y\n", "")));
        List<String> faults = verdicts.stream()
                .map(Verdict::fault)
                .filter(fault -> !fault.isEmpty())
                .toList();

        long fitted = verdicts.stream().filter(Verdict::fitted).count();
        System.out.println(
                "Seed " + seed + ", " + count + " problems: " + fitted + " fitted, " + (count - fitted) + " refused, "
                        + verdicts.stream().filter(Verdict::decided).count() + " also decided by linear programming, "
                        + verdicts.stream().filter(Verdict::profiled).count() + " with bounds checked, " + faults.size()
                        + " faults");
        boolean featuresHold = FeatureSweep.run(seed, count / 4);
        System.exit(faults.isEmpty() && featuresHold ? 0 : 1);
    }

    static Verdict judge(long seed, int number) {
        RandomProblem problem = new RandomProblem(seed, number);
        Estimation fit = null;
        String reason = "";
        String fault;
        Optional<Boolean> exists = Existence.of(problem);
        try {
            try {
                fit = new Fitter(RandomProblem.CATALOG, Workers.ONE)
                        .fit(problem.regression.study(), Choice.of("ml"), problem.rows);
            } catch (UndeterminedException e) {
                reason = e.getMessage();
            }
            if (exists.isPresent() && exists.get() != (fit != null)) {
                fault = "linear programming disagrees";
            } else {
                fault = fit == null || !fit.hasEstimate() ? refusalFault(problem) : fitFault(problem, fit, number);
            }
        } catch (RuntimeException e) {
            fault = "crashed: " + e + " at " + e.getStackTrace()[0];
        }
        return new Verdict(
                problem.regression.name(),
                fit != null,
                exists.isPresent(),
                fit != null && isProfiled(problem, number),
                fault.isEmpty() ? "" : problem.description + ": " + fault + ". " + reason,
                fit == null ? "" : csv(number, problem, fit));
    }

    /** A brute-force profile is slow, so one problem in seven gets it. */
    private static boolean isProfiled(RandomProblem problem, int number) {
        // A brute-force profile would climb the spikes.
        return number % 7 == 0 && problem.rows.size() < 300 && !hasSpikes(problem);
    }

    /** Whether it has the model's parts in the other order. */
    private static boolean isMirrored(RandomProblem problem, GlobalSearch.End end) {
        return problem.regression
                .model()
                .relabelling(problem.regression
                        .place(new double[problem.regression.factors().size() + 1])
                        .law(end.coefficients)
                        .point())
                .isPresent();
    }

    private static boolean hasSpikes(RandomProblem problem) {
        return problem.regression.model().hasSpikes() && problem.rows.counts().exact() > 0;
    }

    private static String fitFault(RandomProblem problem, Estimation fit, int number) {
        String fault = valueFault(problem, fit);
        fault = fault.isEmpty() ? maximumFault(problem, fit) : fault;
        return fault.isEmpty() ? answerFault(problem, fit, number) : fault;
    }

    private static double rounding(Estimation fit) {
        return ROUNDING + 1e-10 * Math.abs(fit.logLikelihood());
    }

    /** The fit's log-likelihood must be the plain one, and no lower than the truth's. */
    private static String valueFault(RandomProblem problem, Estimation fit) {
        PlainLikelihood plain = new PlainLikelihood(problem.regression, problem.rows);
        double rounding = rounding(fit);
        double again = plain.at(fit.estimates().coefficients);
        // The plain quadrature gives up on a very narrow density.
        if (Double.isFinite(again)
                ? Math.abs(again - fit.logLikelihood()) > rounding
                : problem.regression.causes().isEmpty()) {
            return "the log-likelihood is " + fit.logLikelihood() + ", but plainly " + again;
        }
        if (plain.at(problem.centre) > fit.logLikelihood() + rounding && !hasSpikes(problem)) {
            return "below the truth";
        }
        return "";
    }

    /** No search may end higher than the fit, or as high and elsewhere. */
    private static String maximumFault(RandomProblem problem, Estimation fit) {
        PlainLikelihood plain = new PlainLikelihood(problem.regression, problem.rows);
        double[] estimate = fit.estimates().coefficients;
        double rounding = rounding(fit);
        double again = plain.at(estimate);
        GlobalSearch search = new GlobalSearch(problem);
        for (int attempt = 0; attempt < (problem.rows.size() > LARGE ? 1 : SEARCHES - 1); attempt++) {
            GlobalSearch.End end = search.run(plain::at, 2 * attempt);
            if (hasSpikes(problem) && !search.isLocalMaximum(plain::at, end)) {
                continue;
            }
            if (end.value > fit.logLikelihood() + rounding) {
                return "the search ended higher by " + (end.value - fit.logLikelihood()) + " at "
                        + Arrays.toString(end.coefficients) + " than " + Arrays.toString(estimate);
            }
            if (end.value > again - 1e-10
                    && !isMirrored(problem, end)
                    && Double.isFinite(again)
                    && !fit.evidence().orElseThrow().optimum().hasRival()
                    && search.distance(end.coefficients, estimate) > 0.5) {
                return "as likely as the fit " + Arrays.toString(estimate) + " is " + Arrays.toString(end.coefficients);
            }
        }
        if (hasSpikes(problem) && search.nearby(plain::at, estimate).value > fit.logLikelihood() + rounding) {
            return "no local maximum at " + Arrays.toString(estimate);
        }
        return "";
    }

    /** Answers must be numbers within their bounds, and the bounds those of a brute-force profile. */
    private static String answerFault(RandomProblem problem, Estimation fit, int number) {
        Condition use = fit.tested().get(0);
        Answers answers = new Fitted(fit).predict(Questions.at(use));
        Quantity quantity =
                LifeQuantities.quantile(problem.regression.model(), problem.regression.place(use, "use"), 0.01);
        Estimate life = BoundChoice.bounder(
                        fit, Bounds.of(isProfiled(problem, number) ? Bounds.Method.LIKELIHOOD : Bounds.Method.WALD))
                .estimate(quantity);
        if (Double.isNaN(life.estimate() + answers.meanLife().orElseThrow().estimate())
                || life.lower() > life.estimate()
                || life.upper() < life.estimate()
                || Double.isNaN(Arrays.stream(new Fitted(fit).covariance())
                        .flatMapToDouble(Arrays::stream)
                        .sum())) {
            return "an answer is NaN or outside its bounds: " + life + answers.meanLife();
        }
        return isProfiled(problem, number) ? new BruteProfile(problem, fit, quantity).fault(life) : "";
    }

    /** A refusal is wrong if two searches meet at a point that nothing exceeds. On a ridge or an asymptote they end apart. */
    private static String refusalFault(RandomProblem problem) {
        if (problem.rows.counts().failures() + problem.rows.counts().increments() == 0) {
            return "";
        }
        PlainLikelihood plain = new PlainLikelihood(problem.regression, problem.rows);
        GlobalSearch search = new GlobalSearch(problem);
        GlobalSearch.End first = search.run(plain::at, 0);
        // The engine may know of higher ground, such as a spike, that no search would chance on.
        if (hasSpikes(problem)) {
            return search.isLocalMaximum(plain::at, first)
                            && plain.at(search.toLimits(first.coefficients)) >= first.value - ROUNDING
                    ? "refused, but there is a local maximum at " + Arrays.toString(first.coefficients)
                    : "";
        }
        double highest = Assembly.problem(problem.regression, problem.rows, each -> each.maximise(), Workers.ONE, true)
                .objective()
                .best(null)
                .value();
        for (int attempt = 1; attempt < SEARCHES; attempt++) {
            if (Double.isInfinite(first.value)
                    || first.value < highest - 1e-8
                    || first.reach > 0.99 * GlobalSearch.REACH) {
                return "";
            }
            GlobalSearch.End end = search.run(plain::at, attempt);
            highest = Math.max(highest, end.value);
            if (search.distance(end.coefficients, first.coefficients) > 1e-3) {
                return "";
            }
        }
        // With late entry the likelihood may rise towards a limit, and drop at it.
        return plain.at(search.toLimits(first.coefficients)) < first.value - ROUNDING
                ? ""
                : "refused, but every search ends at " + Arrays.toString(first.coefficients);
    }

    private static String csv(int number, RandomProblem problem, Estimation fit) {
        Rows rows = problem.rows;
        boolean expressible = IN_SURVREG.contains(problem.regression.name())
                && !rows.isTruncated()
                && problem.regression.study().fixed().isEmpty();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows.size() && expressible; row++) {
            Sample.Kind kind = rows.kind(row);
            text.append(Stream.of(
                            number,
                            problem.regression.name(),
                            fit.logLikelihood(),
                            switch (kind) {
                                case LEFT -> "";
                                case INTERVAL -> rows.start(row);
                                default -> rows.time(row);
                            },
                            kind == Sample.Kind.RIGHT ? "" : rows.time(row),
                            rows.count(row),
                            rows.variables().get("x").get(row),
                            rows.variables().containsKey("y")
                                    ? rows.variables().get("y").get(row)
                                    : "")
                    .map(Object::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }
}
