package dev.perdure.internal.fit;

import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says in an engineer's words why a likelihood has no maximum, and what to do about it. */
public final class Diagnosis {
    /** A coordinate takes part in a run, or in a ridge, if it has this share of the largest part. A run's direction is the rougher. */
    private static final double PART_OF_RUN = 0.3;

    private static final double PART_OF_RIDGE = 0.05;

    /** A climb that stalls at a corner is relatively this close to it. */
    private static final double AT_CORNER = 1e-4;

    private final FitProblem problem;
    private final Regression regression;
    private final Ascent end;
    private final Coordinates coordinates;
    private final boolean runs;

    private Diagnosis(FitProblem problem, Ascent end) {
        this.problem = problem;
        this.regression = problem.design().regression();
        this.end = end;
        this.coordinates = end.objective().coordinates();
        this.runs = end.drift() > Ascent.MOVING;
    }

    public static RuntimeException explain(FitProblem problem, Ascent end) {
        Diagnosis diagnosis = new Diagnosis(problem, end);
        return end.isUndefined()
                ? diagnosis.undefined()
                : problem.sharing()
                        .diagnose(end)
                        .or(diagnosis::inModelsWords)
                        .or(diagnosis::corner)
                        .orElseGet(diagnosis::direction)
                        .undetermined();
    }

    private RuntimeException undefined() {
        return end.climb().value == Double.NEGATIVE_INFINITY
                ? Notice.of(
                                "impossible-data",
                                "Under '" + regression.name() + "' the data is impossible at every starting value.")
                        .about("fixed")
                        .mend("Check the fixed values and their units, or choose another model.")
                        .undetermined()
                : regression.blame("gave NaN for the likelihood or its derivatives at every starting value");
    }

    private Optional<Notice> inModelsWords() {
        DesignMatrix design = problem.design();
        return regression
                .response()
                .model()
                .noMaximum(
                        LikelihoodShape.inTheMiddle(design, end.centred()),
                        Trends.addedTo(problem.kind().guesses(design), design).get(0));
    }

    private Optional<Notice> corner() {
        Rows rows = problem.sample();
        double start = runs || problem.model().plainTime()
                ? 0
                : problem.model().supportStart(LikelihoodShape.inTheMiddle(problem.design(), end.centred()));
        return start > 0
                        && IntStream.range(0, rows.size())
                                .anyMatch(row -> Math.abs(rows.start(row) / start - 1) < AT_CORNER)
                ? Optional.of(Notice.of(
                                "no-maximum",
                                "The likelihood is highest where lives start exactly at an inspection. It has a corner there, so no bounds can be given.")
                        .about("fixed")
                        .mend("Fix the threshold, or choose a law without one."))
                : Optional.empty();
    }

    private Notice direction() {
        double[] direction = end.openDirection();
        double least = (runs ? PART_OF_RUN : PART_OF_RIDGE) * Linear.largest(direction);
        List<Integer> slopes = new ArrayList<>();
        List<Integer> intercepts = new ArrayList<>();
        boolean ledByShape = false;
        for (int i = 0; i < direction.length; i++) {
            // A shape that runs drags a rate's coefficients along, many times faster than itself.
            boolean shapeRuns =
                    runs && coordinates.logarithmic()[i] && Math.abs(direction[i]) > Tolerances.RUNNING_AWAY;
            ledByShape |= shapeRuns;
            if (shapeRuns || !(Math.abs(direction[i]) < least)) {
                (regression.layout().isSlope(coordinates.coefficient(i)) ? slopes : intercepts).add(i);
            }
        }
        return !slopes.isEmpty() && (!ledByShape || problem.design().varies())
                ? aboutStress(slopes)
                : aboutModel(intercepts, direction);
    }

    private Notice aboutModel(List<Integer> intercepts, double[] direction) {
        List<String> moves = new ArrayList<>();
        for (int i : intercepts) {
            Parameter parameter = regression.layout().declared(coordinates.coefficient(i));
            moves.add(parameter.name() + (runs ? " " + heading(parameter.link(), direction[i]) : ""));
        }
        String why = runs
                ? "The likelihood has no maximum: it keeps rising as " + String.join(" and ", moves) + "."
                : "Many values of " + String.join(" and ", moves) + " fit the data equally well.";
        return Notice.of("no-maximum", "The data cannot determine the model '" + regression.name() + "'. " + why)
                .mend(problem.sharing().mend().orElseGet(() -> mend(intercepts)));
    }

    private static String heading(Link link, double direction) {
        if (direction > 0) {
            return link == Link.LOGIT ? "nears 1" : "grows without limit";
        }
        return link == Link.IDENTITY ? "falls without limit" : "shrinks to 0";
    }

    private List<Object> mend(List<Integer> moving) {
        String more = problem.kind().moreData();
        IntStream involved = moving.stream().mapToInt(i -> regression.parameterOf(coordinates.coefficient(i)));
        for (int p : IntStream.concat(
                        involved, IntStream.range(0, regression.parameters().size()))
                .toArray()) {
            if (!regression.layout().isAccelerated(p) && end.objective().isFreeConstant(p)) {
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

    private Notice aboutStress(List<Integer> slopes) {
        Set<String> stresses = new LinkedHashSet<>();
        List<String> names = new ArrayList<>();
        for (int i : slopes) {
            int c = coordinates.coefficient(i);
            stresses.add("'" + regression.factors().get(regression.factorOf(c)).name() + "'");
            names.add(regression.name(c));
        }
        LifeSlopes onLife = new LifeSlopes(regression);
        int first = coordinates.coefficient(slopes.get(0));
        List<Object> fix = List.of(
                "fix the coefficient at a known value (",
                Setting.of("fixed", onLife.advisedToFix(first), "VALUE"),
                "), or give its range (",
                Setting.of("priors", onLife.advised(first), "LOW,HIGH"),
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
}
