package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Conditions;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plan.Plan;
import dev.perdure.study.Condition;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The best simple step-stress test: every unit starts at a low level and then goes to the top of the range. Not
 * thread-safe.
 */
final class StepPlan {
    /** Steps in the low level and in its time. Each point costs a quadrature, and only picks where to start. */
    private static final int GRID = 12;
    /** Starts where the level slides, and so reaches its neighbours on the grid. */
    private static final int SLIDING_STARTS = 3;
    /** A profile's step must have some length. */
    private static final double LEAST_SHARE = 1e-6;

    private final DesignProblem problem;
    private final Regression regression;
    private final InformationSource source;
    private final DesignRegion region;
    private final double duration;
    private final int axis;
    private final double[] top;

    /** The region has the set points that the low level is held to, if any. */
    StepPlan(
            Regression regression,
            InformationSource source,
            DesignProblem problem,
            DesignRegion region,
            double duration) {
        if (!region.isLine()) {
            throw Notice.of(
                            "bad-design",
                            "Two steps can show the effect of one stress, and 'test.range' varies "
                                    + (region.varied().length == 0 ? "none." : "more."))
                    .about("design.kind")
                    .mend(
                            "Give one stress a range, and the others one value each. For more, write the profiles and have them judged under ",
                            Setting.of("design.levels"),
                            ".")
                    .badInput();
        }
        this.problem = problem;
        this.regression = regression;
        this.source = source;
        this.region = region;
        this.duration = duration;
        this.axis = region.varied()[0];
        this.top = region.top(null);
    }

    /** At a low level's coordinate, and the share of the test that is spent there. */
    private Profile profile(double level, double share) {
        double[] point = new double[region.dimensions()];
        point[axis] = level;
        double first = Linear.clamp(share, LEAST_SHARE, 1 - LEAST_SHARE) * duration;
        return Profile.named("steps", List.of(regression.factors().get(axis).name()))
                .hold(first, region.codes(point)[axis])
                .hold(duration - first, top[axis])
                .build();
    }

    private double logValue(double level, double share) {
        Profile profile = profile(level, share);
        double[][] information = source.information(
                regression.conditions().trying(profile, top), duration, () -> Condition.NONE.under(profile));
        return Math.log(problem.criterion.value(problem.criterion.mixed(information, LocalCriterion.VANISHING_SHARE)));
    }

    Allocation best() {
        boolean slides = region.isContinuous(axis);
        List<double[]> tried = new ArrayList<>();
        for (double[] point : region.grid(GRID)) {
            for (int step = 1; step <= GRID; step++) {
                // The top needs little time, so the grid is finer towards the end.
                double share = 1 - Math.pow((step - 0.5) / GRID, 2);
                tried.add(new double[] {point[axis], share, logValue(point[axis], share)});
            }
        }
        double[] best = tried.stream()
                .sorted(Comparator.comparingDouble(each -> each[2]))
                .limit(slides ? SLIDING_STARTS : 2L * GRID)
                .map(start -> {
                    double[] end = BoxMinimiser.minimise(
                            BoxMinimiser.differenced(at -> logValue(slides ? at[1] : start[0], at[0])),
                            slides ? new double[] {start[1], start[0]} : new double[] {start[1]},
                            DesignProblem.TOLERANCE);
                    double level = slides ? end[1] : start[0];
                    return new double[] {level, end[0], logValue(level, end[0])};
                })
                .min(Comparator.comparingDouble(each -> each[2]))
                .orElseThrow();
        return new Allocation(List.of(new Allocation.Level(
                regression.conditions().under(profile(best[0], best[1]), top), 1, duration)));
    }

    /** The steps of such a plan's one level. */
    static List<Plan.Stage> stages(Scenario scenario, Allocation.Level level, long units) {
        Conditions conditions = scenario.regression.conditions();
        double change = conditions.profile(level.codes).orElseThrow().length(0);
        Law law = scenario.law(level.codes);
        double count = units == 0 ? Double.NaN : (double) units;
        return List.of(
                new Plan.Stage(conditions.decode(conditions.at(level.codes, change)), change, count * law.cdf(change)),
                new Plan.Stage(
                        conditions.decode(conditions.at(level.codes, level.duration)),
                        level.duration - change,
                        count * (law.cdf(level.duration) - law.cdf(change))));
    }
}
