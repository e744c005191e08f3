package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** Draws the repairs of systems that are watched as those of a log were. */
final class RepairDraws {
    /** A law whose rate grows without limit would otherwise never end. */
    private static final int MOST_REPAIRS = 1_000_000;

    /** A system that is watched up to a number of repairs is given up on at so many times its real age. */
    private static final double PATIENCE = 1e6;

    private RepairDraws() {}

    /** The laws are those of each row's system. */
    static Rows like(Rows log, IntFunction<Law> laws, int causes, RandomGenerator random) {
        RowBuilder drawn = new RowBuilder("");
        List<String> names = new ArrayList<>();
        for (int[] system : RepairRows.bySystem(log)) {
            int watch = system[system.length - 1];
            // One whose watching ended at a repair is again watched up to that many.
            boolean byCount = system.length > 1 && log.time(system[system.length - 2]) == log.time(watch);
            long most = byCount
                    ? Arrays.stream(system)
                            .filter(log::isFailure)
                            .mapToLong(log::count)
                            .sum()
                    : MOST_REPAIRS;
            Law law = laws.apply(watch);
            for (long twin = 0; twin < log.count(watch); twin++) {
                double age = log.entry(watch);
                long repairs = 0;
                for (; repairs < most; repairs++) {
                    double next = next(law, age, byCount ? PATIENCE * log.time(watch) : log.time(watch), random);
                    if (Double.isNaN(next)) {
                        break;
                    }
                    age = next;
                    begin(drawn, log, watch, names.size(), age);
                    drawn.set(Rows.Field.CAUSE, causes == 0 ? -1 : Causes.sample(law, causes, age, random));
                    drawn.add(Sample.Kind.EXACT, 0, age);
                }
                begin(drawn, log, watch, names.size(), log.entry(watch));
                drawn.add(Sample.Kind.RIGHT, 0, repairs == most ? age : Math.max(age, log.time(watch)));
                names.add(Integer.toString(names.size()));
            }
        }
        return DerivedRows.ofSystems(drawn.build(List.of()), names);
    }

    private static void begin(RowBuilder drawn, Rows log, int row, int system, double entry) {
        drawn.like(log, row);
        drawn.set(Rows.Field.UNIT, system);
        drawn.set(Rows.Field.ENTRY, entry);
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
