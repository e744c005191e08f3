package dev.perdure.internal.repairs;

import dev.perdure.api.Derivatives;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.RowCopier;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Redrawing;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Draws the repairs of systems that are watched as those of a log were. */
final class RepairDraws implements Redrawing {
    /** A law whose rate grows without limit would otherwise never end. */
    private static final int MOST_REPAIRS = 1_000_000;
    /** A system that is watched up to a number of repairs is given up on at so many times its real age. */
    private static final double PATIENCE = 1e6;

    private final Rows log;
    private final int causes;
    private final List<List<ObservationWindow>> systems;

    RepairDraws(Rows log, int causes) {
        this.log = log;
        this.causes = causes;
        this.systems = ObservationWindow.bySystem(log);
    }

    /** The laws are those of each row's system. */
    @Override
    public Rows draw(IntFunction<Law> laws, RandomGenerator random) {
        RowCopier drawn = new RowCopier(log);
        if (log.particulars().isGrouped()) {
            for (List<ObservationWindow> system : systems) {
                Law law = laws.apply(system.get(0).watch());
                system.forEach(window -> counts(window, law, random, drawn));
            }
            return drawn.build();
        }
        List<String> names = new ArrayList<>();
        for (List<ObservationWindow> system : systems) {
            Law law = laws.apply(system.get(0).watch());
            for (long twin = 0; twin < system.get(0).systems(); twin++) {
                system.forEach(window -> ages(
                        window, law, random, () -> drawn.like(window.watch()).with(Rows.Field.UNIT, names.size())));
                names.add(Integer.toString(names.size()));
            }
        }
        return DerivedRows.ofSystems(drawn.build(), names, false);
    }

    private void counts(ObservationWindow window, Law law, RandomGenerator random, RowCopier drawn) {
        RepairLikelihood terms = new RepairLikelihood(law.model(), law.model().parameters());
        Derivatives mean = new Derivatives(law.size());
        for (int cause = causes == 0 ? -1 : 0; cause < causes; cause++) {
            terms.mean(cause, window.from(), window.to(), law.point(), mean);
            double expected = Math.min(MOST_REPAIRS, (double) window.systems() * mean.value());
            int repairs =
                    expected > 0 ? PoissonSampler.of(random::nextLong, expected).sample() : 0;
            if (repairs > 0) {
                RepairRow.between(drawn.like(window.watch()), window.from(), window.to(), cause, repairs);
            }
        }
        for (int row = window.watch(); row < window.end(); row++) {
            RepairRow.window(drawn.like(row), window.from(), window.to(), log.count(row), log.watch(row));
        }
    }

    /** One whose watching ended at a repair is again watched up to that many. */
    private void ages(ObservationWindow window, Law law, RandomGenerator random, Supplier<RowCopier> row) {
        boolean byCount = window.isFailureTerminated();
        long most = byCount ? window.repairs() : MOST_REPAIRS;
        double age = window.from();
        long repairs = 0;
        for (; repairs < most; repairs++) {
            double next = next(law, age, byCount ? PATIENCE * window.to() : window.to(), random);
            if (Double.isNaN(next)) {
                break;
            }
            age = next;
            RepairRow.at(row.get(), age, causes == 0 ? -1 : Causes.sample(law, causes, age, random), 1);
        }
        RepairRow.window(
                row.get(),
                window.from(),
                repairs == most ? age : Math.max(age, window.to()),
                1,
                log.watch(window.watch()));
    }

    /** NaN if there is none by the end. */
    private static double next(Law law, double age, double end, RandomGenerator random) {
        double logSurvival = law.logSurvival(age) - random.nextExponential();
        if (!(law.logSurvival(end) < logSurvival)) {
            return Double.NaN;
        }
        return Math.exp(Roots.rising(
                y -> Tolerances.capped(Math.log(Math.max(0, law.logSurvival(Math.exp(y)) / logSurvival))),
                Math.log(age > 0 ? age : end),
                0.5,
                Tolerances.LOG_HUGE,
                Tolerances.SUM_ROUNDING));
    }
}
