package dev.perdure.model.classic.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import dev.perdure.api.Problem;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.api.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A least-squares line through the failures on the model's probability paper, at Johnson's adjusted ranks. */
final class RankRegression implements Estimator {
    static final List<Option> OPTIONS = List.of(
            Option.choice("regress", List.of("time", "probability"), "which distances from the line are squared"),
            Option.choice(
                    "positions",
                    List.of("benard", "exact"),
                    "Benard's approximation of the median ranks, or the exact ones"));

    /** A row of more tied failures than this is cut into so many equal parts. */
    private static final int MOST_TIES = 20_000;

    /** A point of the plot: time or its logarithm, and the position on the paper. */
    private record Plotted(double y, double z, double weight) {}

    private final boolean onTime;
    private final boolean exact;

    RankRegression(Options options) {
        onTime = options.text("regress").equals("time");
        exact = options.text("positions").equals("exact");
    }

    @Override
    public boolean suits(LifeModel model) {
        return model instanceof LocationScaleModel;
    }

    @Override
    public Solution estimate(Problem problem) {
        check(problem);
        LocationScaleModel model = (LocationScaleModel) problem.model();
        List<Plotted> points = points(problem);
        double[] fixed = problem.fixed();
        double meanY = mean(points, Plotted::y);
        double meanZ = mean(points, Plotted::z);
        // A fixed location pins the line at z = 0, and otherwise it passes through the points' centre.
        double pivotY = Double.isNaN(fixed[0]) ? meanY : fixed[0];
        double pivotZ = Double.isNaN(fixed[0]) ? meanZ : 0;
        double both = mean(points, each -> (each.y - pivotY) * (each.z - pivotZ));
        double fitted = onTime
                ? both / mean(points, each -> Math.pow(each.z - pivotZ, 2))
                : mean(points, each -> Math.pow(each.y - pivotY, 2)) / both;
        double sigma = Double.isNaN(fixed[1]) ? fitted : Math.exp(fixed[1] * model.linkedOf(0, Math.E)[1]);
        boolean oneTime = points.get(0).y == points.get(points.size() - 1).y;
        if (!(sigma > 0) || Double.isInfinite(sigma) || (oneTime && Double.isNaN(fixed[1]))) {
            throw Notice.of(
                            "no-line",
                            "A line on probability paper needs failures at two different times, rising with their ranks.")
                    .mend(
                            "Fix the slope (",
                            Setting.of("fixed", model.parameters().get(1).name(), "VALUE"),
                            "), or collect more failures.")
                    .undetermined();
        }
        double[] line = model.linkedOf(pivotY - sigma * pivotZ, sigma);
        double rSquared = oneTime
                ? Double.NaN
                : Math.pow(mean(points, each -> (each.y - meanY) * (each.z - meanZ)), 2)
                        / mean(points, each -> Math.pow(each.y - meanY, 2))
                        / mean(points, each -> Math.pow(each.z - meanZ, 2));
        return withCovariance(problem, line).withStatistic("rSquared", rSquared);
    }

    private static Solution withCovariance(Problem problem, double[] line) {
        return problem.inverseInformation(line)
                .map(covariance -> problem.accept(line, covariance).withCovarianceFrom("the Fisher matrix at the line"))
                .orElseGet(
                        () -> problem.accept(line, problem.maximise().covariance())
                                .withCovarianceFrom(
                                        "the Fisher matrix at the likelihood's maximum, since the line is too far from it to have one"));
    }

    private static void check(Problem problem) {
        if (!problem.isConstant(0) || !problem.isConstant(1)) {
            throw unsuited("Rank regression fits one line, so it takes no stresses.")
                    .badInput();
        }
        Sample sample = problem.sample();
        for (int row = 0; row < sample.size(); row++) {
            boolean ranked = sample.kind(row) == Sample.Kind.EXACT || sample.kind(row) == Sample.Kind.RIGHT;
            if (!ranked || sample.entry(row) > 0 || Double.isFinite(sample.limit(row))) {
                throw unsuited("rank regression cannot rank "
                                + (ranked ? "a unit with an entry or a limit." : "a failure whose time is not exact."))
                        .at(sample.place(row))
                        .badInput();
            }
        }
    }

    private static Notice unsuited(String cause) {
        return Notice.of("unsuited-estimator", cause)
                .about("estimator")
                .mend("Use ", Setting.of("estimator", "ml"), ".");
    }

    /** Under a bootstrap's weights, a failure takes up as many ranks as it weighs. */
    private List<Plotted> points(Problem problem) {
        Sample sample = problem.sample();
        double units =
                IntStream.range(0, sample.size()).mapToDouble(problem::weight).sum();
        double onwards = units;
        double rank = 0;
        List<Plotted> points = new ArrayList<>();
        for (int row : IntStream.range(0, sample.size())
                .boxed()
                .sorted(Comparator.comparingDouble(sample::time).thenComparing(sample::kind))
                .toList()) {
            long parts = sample.kind(row) == Sample.Kind.EXACT ? Math.min(sample.count(row), MOST_TIES) : 0;
            double step = (units + 1 - rank) / (1 + onwards);
            double weight = problem.weight(row) / (double) Math.max(1, parts);
            for (long part = 0; part < parts; part++) {
                double middle = rank + step * (weight + 1) / 2;
                double position = exact ? BetaMedian.of(middle, units - middle + 1) : (middle - 0.3) / (units + 0.4);
                points.add(new Plotted(
                        problem.model().plainTime() ? sample.time(row) : Math.log(sample.time(row)),
                        problem.model().paper().quantile(position),
                        weight));
                rank += step * weight;
            }
            onwards -= problem.weight(row);
        }
        return points;
    }

    private static double mean(List<Plotted> points, ToDoubleFunction<Plotted> value) {
        return points.stream()
                        .mapToDouble(each -> each.weight * value.applyAsDouble(each))
                        .sum()
                / points.stream().mapToDouble(Plotted::weight).sum();
    }
}
