package dev.perdure.bench;

import dev.perdure.api.Sample;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.fit.Design;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Fitter;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Choice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits random problems, and holds each outcome against the truth, against restarts and, where it applies, against {@link Existence}. */
final class Sweep {
    private static final int RESTARTS = 6;
    private static final Set<String> IN_SURVREG =
            Set.of("weibull", "exponential", "lognormal", "loglogistic", "normal", "logistic", "sev");

    /** The fault is empty if all is well. */
    record Verdict(String model, boolean fitted, boolean decided, String fault, String csv) {}

    private Sweep() {}

    public static void main(String[] words) throws IOException {
        int count = words.length > 1 ? Integer.parseInt(words[1]) : 10_000;
        int first = words.length > 2 ? Integer.parseInt(words[2]) : 0;
        List<Verdict> verdicts = Parallel.map(count, Runtime.getRuntime().availableProcessors(), i -> {
            Verdict verdict = judge(first + i);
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
        System.out.println(count + " problems: " + fitted + " fitted, " + (count - fitted) + " refused, "
                + verdicts.stream().filter(Verdict::decided).count() + " also decided by linear programming, "
                + faults.size() + " faults");
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    static Verdict judge(int number) {
        RandomProblem problem = new RandomProblem(number);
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
            fault = exists.isPresent() && exists.get() != (fit != null)
                    ? "linear programming disagrees"
                    : fit == null ? refusalFault(problem) : fitFault(problem, fit, number);
        } catch (RuntimeException e) {
            fault = "crashed: " + e + " at " + e.getStackTrace()[0];
        }
        return new Verdict(
                problem.regression.name(),
                fit != null,
                exists.isPresent(),
                fault.isEmpty() ? "" : problem.description + ": " + fault + ". " + reason,
                fit == null ? "" : csv(number, problem, fit));
    }

    /** From the truth, and from points scattered ever more widely round it. */
    private static List<Climb> restarts(RandomProblem problem, BoundProblem bound, double[] otherwise) {
        double[] centre = problem.truth == null ? otherwise : problem.truth;
        List<Climb> climbs = new ArrayList<>();
        for (int restart = 0; restart < RESTARTS && centre != null; restart++) {
            double scatter = 0.3 * restart;
            double[] start = Arrays.stream(bound.coordinates().working(centre))
                    .map(value -> (Double.isFinite(value) ? value : 0) + scatter * problem.random.nextGaussian())
                    .toArray();
            climbs.add(Newton.climb(bound::evaluate, bound.coordinates().logarithmic(), start));
        }
        return climbs.stream().filter(climb -> climb.end != Climb.End.UNDEFINED).toList();
    }

    private static String fitFault(RandomProblem problem, Estimation fit, int number) {
        BoundProblem bound = fit.evidence().orElseThrow().problem();
        double reached = fit.logLikelihood() + 1e-6 + 1e-11 * Math.abs(fit.logLikelihood());
        if (problem.truth != null && !(bound.logLikelihood(problem.truth) <= reached)) {
            return "below the truth";
        }
        for (Climb climb : restarts(problem, bound, fit.estimates().coefficients)) {
            if (climb.value > reached) {
                return "a restart ended higher by " + (climb.value - reached) + " (" + climb.end + ")";
            }
        }
        // Likelihood bounds are slow, so one problem in seven gets them.
        Bounds bounds =
                Bounds.of(number % 7 == 0 && problem.rows.size() < 500 ? Bounds.Method.LIKELIHOOD : Bounds.Method.WALD);
        Answers answers = new Fitted(fit).predict(Questions.at(fit.tested().get(0)));
        Estimate life = Bounder.of(fit, bounds)
                .estimate(Quantity.quantile(
                        bound.model(), fit.regression().place(fit.tested().get(0), "use"), 0.01));
        if (Double.isNaN(life.estimate() + answers.meanLife().orElseThrow().estimate())
                || life.lower() > life.estimate()
                || life.upper() < life.estimate()
                || Double.isNaN(Arrays.stream(new Fitted(fit).covariance())
                        .flatMapToDouble(Arrays::stream)
                        .sum())) {
            return "an answer is NaN or outside its bounds: " + life + answers.meanLife();
        }
        return "";
    }

    /** A refusal is wrong if a restart finds a maximum that nothing else exceeds. */
    private static String refusalFault(RandomProblem problem) {
        if (!problem.rows.isDegradation() && problem.rows.counts().failures() == 0) {
            return "";
        }
        BoundProblem bound = new BoundProblem(new Design(problem.regression, problem.rows), Workers.ONE, true);
        List<Climb> climbs = restarts(problem, bound, null);
        double peak = climbs.stream()
                .filter(Climb::isPeak)
                .mapToDouble(climb -> climb.value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        double elsewhere = Math.max(
                bound.highestSeen(),
                climbs.stream()
                        .filter(climb -> !climb.isPeak())
                        .mapToDouble(climb -> climb.value)
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY));
        return peak > elsewhere - 1e-8
                ? "refused, but a restart found a maximum " + (peak - elsewhere) + " above the rest"
                : "";
    }

    private static String csv(int number, RandomProblem problem, Estimation fit) {
        Rows rows = problem.rows;
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows.size() && IN_SURVREG.contains(problem.regression.name()); row++) {
            Sample.Kind kind = rows.kind(row);
            text.append(Stream.of(
                            number,
                            problem.regression.name(),
                            fit.logLikelihood(),
                            kind == Sample.Kind.LEFT
                                    ? ""
                                    : kind == Sample.Kind.INTERVAL ? rows.start(row) : rows.time(row),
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
