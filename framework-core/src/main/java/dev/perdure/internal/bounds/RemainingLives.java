package dev.perdure.internal.bounds;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Gauge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Each tested unit's life after its last reading. With random effects, its own readings and its group's say how fast it wears. */
final class RemainingLives {
    private final Estimation fit;
    private final FitProblem problem;
    private final Regression regression;
    private final Rows rows;
    private final Set<Double> shares;
    private final Function<Quantity, Supplier<Estimate>> ask;
    private final Map<Integer, EmpiricalBayes> byGroup = new HashMap<>();

    private RemainingLives(
            Estimation fit, FitProblem problem, Questions questions, Function<Quantity, Supplier<Estimate>> ask) {
        this.fit = fit;
        this.problem = problem;
        this.regression = problem.regression();
        this.rows = problem.sample();
        this.ask = ask;
        this.shares = new TreeSet<>(questions.quantiles());
        shares.add(0.5);
    }

    /** The supplier works once what was asked has its bounds. */
    static Supplier<List<Answers.RemainingLife>> of(
            Estimation fit, FitProblem problem, Questions questions, Function<Quantity, Supplier<Estimate>> ask) {
        Rows rows = problem.sample();
        if (!rows.isDegradation() || rows.particulars().gauge().destructive()) {
            return List::of;
        }
        RemainingLives lives = new RemainingLives(fit, problem, questions, ask);
        List<Supplier<Answers.RemainingLife>> pending = new ArrayList<>();
        for (int first = 0, last = 0; last < rows.size(); last++) {
            if (last + 1 == rows.size() || rows.unit(last + 1) != rows.unit(last)) {
                pending.add(lives.ofUnit(first, last));
                first = last + 1;
            }
        }
        return () -> pending.stream().map(Supplier::get).toList();
    }

    private Supplier<Answers.RemainingLife> ofUnit(int first, int last) {
        double time = rows.time(last);
        LinearPredictor place = regression.place(problem.design().codes(last));
        EmpiricalBayes own = problem.design().isGrouped()
                ? byGroup.computeIfAbsent(
                        problem.design().grouping().of(last), group -> new EmpiricalBayes(problem, group))
                : null;
        if (regression.model() instanceof DegradationModel process) {
            double change = 0;
            // Life ends at the first crossing, whatever the readings do after it.
            double furthest = 0;
            for (int row = first; row <= last; row++) {
                change += rows.change(row);
                furthest = Math.max(furthest, change);
            }
            double distance = distance(regression, rows, rows.unit(last));
            return left(
                    last,
                    change,
                    distance - furthest > 1e-12 * distance ? process.crossing(distance - change, time) : null,
                    place.from(time),
                    own);
        }
        double[] coefficients = Objects.requireNonNull(own).at(fit.estimates().coefficients);
        Law unit = place.unitLaw(coefficients);
        double change = Math.abs(ReadingLaw.reading(unit, time, 0) - ReadingLaw.reading(unit, 0, 0));
        return left(
                last,
                change,
                place.law(coefficients).cdf(time) < 0.5 ? ResidualLife.of(regression.model(), time) : null,
                place,
                own);
    }

    /** For a process: the change at which a unit fails, which with a failure level depends on where it started. */
    static double distance(Regression regression, Rows rows, int unit) {
        Gauge gauge = rows.particulars().gauge();
        return regression.distance()
                - (regression.study().failureLevel().isEmpty()
                        ? 0
                        : (gauge.falling() ? -1 : 1)
                                * (rows.particulars().origins().get(unit) - gauge.initial()));
    }

    /** The life is null for a unit that has failed. */
    private Supplier<Answers.RemainingLife> left(
            int row, double change, @Nullable LifeModel life, LinearPredictor place, @Nullable EmpiricalBayes own) {
        Map<Double, Supplier<Estimate>> left = new LinkedHashMap<>();
        for (double p : shares) {
            left.put(
                    p,
                    life == null
                            ? () -> new Estimate(0, 0, 0)
                            : ask.apply(
                                    own == null
                                            ? Quantity.quantile(life, place, p)
                                            : Quantity.quantile(life, place, p).ofGroup(own)));
        }
        return () -> new Answers.RemainingLife(
                rows.units().get(rows.unit(row)),
                rows.time(row),
                change,
                left.entrySet().stream()
                        .map(each -> new Answers.Quantile(
                                each.getKey(), each.getValue().get()))
                        .toList());
    }
}
