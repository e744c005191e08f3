package dev.perdure.internal.fit;

import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Says in an engineer's words why a likelihood has no maximum, and what to do about it. */
final class Diagnosis {
    private Diagnosis() {}

    static RuntimeException explain(FitProblem problem, Climb climb) {
        Regression regression = problem.regression();
        if (climb.end == Climb.End.UNDEFINED) {
            return climb.value == Double.NEGATIVE_INFINITY
                    ? Notice.of(
                                    "impossible-data",
                                    "Under '" + regression.name() + "' the data is impossible at every starting value.")
                            .about("fixed")
                            .mend("Check the fixed values and their units, or choose another model.")
                            .undetermined()
                    : regression.blame("gave NaN for the likelihood or its derivatives at every starting value");
        }
        boolean runs = Linear.largest(climb.drift) > 0.05;
        int last = regression.size() - 1;
        if (regression.parameters().get(regression.parameterOf(last)).link() == Link.FISHER
                && problem.isFree(last)
                && Math.abs(climb.at[climb.at.length - 1]) > 2.5) {
            return Notice.of(
                            "no-maximum",
                            "The two random effects move as one: their correlation runs to "
                                    + (climb.at[climb.at.length - 1] > 0 ? "1" : "-1")
                                    + ", so the data cannot determine both.")
                    .mend(
                            "Keep one with ",
                            Setting.of("random.affects"),
                            ", or hold them apart with ",
                            Setting.of("fixed", regression.parameterNames().get(regression.parameterOf(last)), "0"),
                            ".")
                    .undetermined();
        }
        if (!runs && isAtInspection(problem, climb)) {
            return Notice.of(
                            "no-maximum",
                            "The likelihood is highest where lives start exactly at an inspection. It has a corner there, so no bounds can be given.")
                    .about("fixed")
                    .mend("Fix the threshold, or choose a law without one.")
                    .undetermined();
        }
        double[] direction = runs ? climb.drift : flattest(climb.curvature);
        List<Integer> slopes = new ArrayList<>();
        List<Integer> intercepts = new ArrayList<>();
        boolean ledByShape = false;
        for (int i = 0; i < direction.length; i++) {
            int c = problem.coordinates().coefficient(i);
            // A shape that runs drags a rate's coefficients along, many times faster than itself.
            boolean shapeRuns = runs && problem.coordinates().logarithmic()[i] && Math.abs(direction[i]) > 2;
            ledByShape |= shapeRuns;
            if (shapeRuns || !(Math.abs(direction[i]) < (runs ? 0.3 : 0.05) * Linear.largest(direction))) {
                (regression.factorOf(c) < 0 ? intercepts : slopes).add(i);
            }
        }
        if (!slopes.isEmpty() && (!ledByShape || problem.design().varies())) {
            return aboutStress(problem, slopes, runs).undetermined();
        }
        List<String> moves = new ArrayList<>();
        for (int i : intercepts) {
            Parameter parameter = regression
                    .parameters()
                    .get(regression.parameterOf(problem.coordinates().coefficient(i)));
            moves.add(parameter.name() + (runs ? " " + heading(parameter.link(), direction[i]) : ""));
        }
        String why = runs
                ? "The likelihood has no maximum: it keeps rising as " + String.join(" and ", moves) + "."
                : "Many values of " + String.join(" and ", moves) + " fit the data equally well.";
        return Notice.of("no-maximum", "The data cannot determine the model '" + regression.name() + "'. " + why)
                .mend(mend(problem, intercepts))
                .undetermined();
    }

    private static boolean isAtInspection(FitProblem problem, Climb climb) {
        Rows rows = problem.sample();
        double start = problem.model().plainTime()
                ? 0
                : problem.model()
                        .supportStart(problem.inTheMiddle(problem.coordinates().centred(climb.at)));
        return start > 0
                && IntStream.range(0, rows.size()).anyMatch(row -> Math.abs(rows.start(row) / start - 1) < 1e-4);
    }

    private static String heading(Link link, double direction) {
        if (direction > 0) {
            return link == Link.LOGIT ? "nears 1" : "grows without limit";
        }
        return link == Link.IDENTITY ? "falls without limit" : "shrinks to 0";
    }

    private static List<Object> mend(FitProblem problem, List<Integer> moving) {
        Regression regression = problem.regression();
        String more = problem.sample().isDegradation() ? "more readings" : "more failures, at different times";
        DesignMatrix design = problem.design();
        if (design.isGrouped()
                && design.grouping().size() == problem.sample().counts().units()
                && !problem.sample().isDegradation()) {
            return List.of(
                    "Each " + design.grouping().noun
                            + " holds one unit, so their spread looks like that of the units. Leave out ",
                    Setting.of("random"),
                    ", or name larger groups.");
        }
        IntStream involved = moving.stream()
                .mapToInt(i -> regression.parameterOf(problem.coordinates().coefficient(i)));
        for (int p : IntStream.concat(
                        involved, IntStream.range(0, regression.parameters().size()))
                .toArray()) {
            if (!regression.isAccelerated(p) && problem.isFreeConstant(p)) {
                return List.of(
                        "Fix a parameter at a value known from experience (",
                        Setting.of("fixed", regression.parameterNames().get(p), "VALUE"),
                        ") or give its range (",
                        Setting.of("priors", regression.parameterNames().get(p), "LOW,HIGH"),
                        "), choose a simpler model, or collect " + more + ".");
            }
        }
        return List.of("Choose another model, or collect " + more + ".");
    }

    private static Notice aboutStress(FitProblem problem, List<Integer> slopes, boolean runs) {
        Regression regression = problem.regression();
        Set<String> stresses = new LinkedHashSet<>();
        List<String> names = new ArrayList<>();
        for (int i : slopes) {
            int c = problem.coordinates().coefficient(i);
            stresses.add("'" + regression.factors().get(regression.factorOf(c)).name() + "'");
            names.add(regression.name(c));
        }
        List<Object> fix = List.of(
                "fix the coefficient at a known value (",
                Setting.of("fixed", names.get(0), "VALUE"),
                "), or give its range (",
                Setting.of("priors", names.get(0), "LOW,HIGH"),
                ").");
        String start = "The data cannot determine the effect of " + String.join(" and ", stresses) + ": ";
        if (problem.design().varies()) {
            return Notice.of(
                            "profile-undetermined",
                            start
                                    + "under these profiles, more stress comes together with more age, and a stronger effect looks like a narrower spread of lives.")
                    .mend(
                            "One ramp, or failures in a single step, cannot tell the two apart. Add units under another profile or at constant stress, fix the shape, or ",
                            fix);
        }
        if (!runs) {
            return Notice.of(
                            "stress-undetermined",
                            start + "many values of " + Words.list(names)
                                    + " fit equally well, as when stresses move in step or levels are too few.")
                    .mend("Test at more combinations, or ", fix);
        }
        return Notice.of(
                        "stress-undetermined",
                        start + "the likelihood keeps rising as " + Words.list(names)
                                + " runs away, so it has no maximum.")
                .mend(
                        "That happens when some levels have no failures, or too few, to hold it. Test until more levels have failures, or ",
                        fix);
    }

    /** The direction of least curvature, by inverse iteration. */
    static double[] flattest(double[][] curvature) {
        double[] direction = new double[curvature.length];
        Arrays.setAll(direction, i -> 1 + 0.37 * i);
        double size =
                Arrays.stream(curvature).mapToDouble(Linear::largest).max().orElse(0);
        for (double damping = 1e-10 * size + 1e-200; damping < 1e300; damping *= 10) {
            double[][] damped = Linear.copy(curvature);
            for (int i = 0; i < direction.length; i++) {
                damped[i][i] += damping;
            }
            Cholesky factor = Cholesky.of(damped);
            if (factor != null) {
                for (int step = 0; step < 3; step++) {
                    direction = factor.solve(Linear.scaled(direction, 1 / Linear.largest(direction)));
                }
                break;
            }
        }
        return direction;
    }
}
