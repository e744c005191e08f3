package dev.perdure.internal.readings;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Each tested unit's life after its last reading. With random effects, its own readings and its group's say how fast it wears. */
final class RemainingLives {
    private final Inquiry inquiry;
    private final DesignMatrix design;
    private final Rows rows;
    private final WearView wear;
    private final Sharing.OwnGroups groups;
    private final Set<Double> shares;

    RemainingLives(Inquiry inquiry, FitProblem problem, WearView wear) {
        this.inquiry = inquiry;
        this.design = problem.design();
        this.rows = design.rows();
        this.wear = wear;
        this.groups = problem.sharing().ownGroups(problem.objective());
        this.shares = new TreeSet<>(inquiry.questions.quantiles());
        shares.add(0.5);
    }

    List<Supplier<Answers.RemainingLife>> all() {
        int[] firsts = ReadingKind.firstRows(rows);
        return IntStream.range(1, firsts.length)
                .filter(unit -> ReadingKind.hasFuture(design, firsts[unit] - 1))
                .mapToObj(unit -> ofUnit(firsts[unit - 1], firsts[unit]))
                .toList();
    }

    private Supplier<Answers.RemainingLife> ofUnit(int first, int next) {
        int last = next - 1;
        WearView.Standing standing = wear.standing(
                first, next, design.place(last), () -> groups.coefficients(last, inquiry.fit.estimates().coefficients));
        List<Supplier<Answers.Quantile>> left = new ArrayList<>();
        for (double p : shares) {
            Supplier<Estimate> value = standing.life()
                    .map(life -> inquiry.ask(groups.quantity(last, LifeQuantities.quantile(life, standing.place(), p))))
                    .orElse(() -> new Estimate(0, 0, 0));
            left.add(() -> new Answers.Quantile(p, value.get()));
        }
        return () -> new Answers.RemainingLife(
                rows.units().get(rows.unit(last)), rows.time(last), standing.change(), Inquiry.got(left));
    }
}
