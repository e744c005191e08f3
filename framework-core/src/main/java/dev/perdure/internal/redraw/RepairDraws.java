package dev.perdure.internal.redraw;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.RepairRows;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** Draws the repairs of systems that are watched as those of a log were. */
final class RepairDraws {
    private static final int MOST_REPAIRS = 1_000_000;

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
                    double next = next(law, age, byCount ? 1e6 * log.time(watch) : log.time(watch), random);
                    if (Double.isNaN(next)) {
                        break;
                    }
                    age = next;
                    begin(drawn, log, watch, names.size(), age);
                    drawn.set(Rows.Field.CAUSE, causes == 0 ? -1 : law.sampleCause(causes, age, random));
                    drawn.add(Sample.Kind.EXACT, 0, age);
                }
                begin(drawn, log, watch, names.size(), log.entry(watch));
                drawn.add(Sample.Kind.RIGHT, 0, repairs == most ? age : Math.max(age, log.time(watch)));
                names.add(Integer.toString(names.size()));
            }
        }
        return drawn.build(List.of()).ofSystems(names);
    }

    private static void begin(RowBuilder drawn, Rows log, int row, int system, double entry) {
        drawn.like(log, row);
        drawn.set(Rows.Field.UNIT, system);
        drawn.set(Rows.Field.ENTRY, entry);
    }

    /** NaN if there is none by the end. */
    private static double next(Law law, double age, double end, RandomGenerator random) {
        double logSurvival = law.logSurvival(age) - random.nextExponential();
        return !(law.logSurvival(end) < logSurvival)
                ? Double.NaN
                : Math.exp(Roots.rising(
                        y -> Linear.clamp(Math.log(Math.max(0, law.logSurvival(Math.exp(y)) / logSurvival)), -50, 50),
                        Math.log(age > 0 ? age : end),
                        0.5,
                        700,
                        1e-12));
    }
}
