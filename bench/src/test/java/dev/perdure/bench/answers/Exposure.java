package dev.perdure.bench.answers;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Nelson's cumulative exposure: a pace of ageing for each step, added up step by step. */
final class Exposure {
    private final boolean repeats;
    private final double[] lengths;
    private final double[] paces;
    private final double period;
    private final double perPeriod;

    Exposure(Schedule schedule, ToDoubleFunction<Schedule.Step> pace) {
        repeats = schedule.repeats();
        lengths = schedule.steps().stream().mapToDouble(Schedule.Step::length).toArray();
        paces = schedule.steps().stream().mapToDouble(pace).toArray();
        period = schedule.period();
        perPeriod = IntStream.range(0, paces.length)
                .mapToDouble(i -> paces[i] * lengths[i])
                .sum();
    }

    double by(double time) {
        double cycles = repeats ? Math.floor(time / period) : 0;
        double sum = cycles * perPeriod;
        double left = time - cycles * period;
        int step = 0;
        for (; step < paces.length - 1 && left > lengths[step]; step++) {
            sum += paces[step] * lengths[step];
            left -= lengths[step];
        }
        return sum + paces[step] * left;
    }

    double timeOf(double exposure) {
        if (Double.isInfinite(exposure)) {
            return exposure;
        }
        double cycles = repeats ? Math.floor(exposure / perPeriod) : 0;
        double time = cycles * period;
        double left = exposure - cycles * perPeriod;
        int step = 0;
        for (; step < paces.length - 1 && left > paces[step] * lengths[step]; step++) {
            time += lengths[step];
            left -= paces[step] * lengths[step];
        }
        return time + left / paces[step];
    }

    /** The pace just before this time. */
    double paceAt(double time) {
        double before = time * (1 - 1e-12);
        double left = repeats ? before % period : before;
        int step = 0;
        for (; step < paces.length - 1 && left > lengths[step]; step++) {
            left -= lengths[step];
        }
        return paces[step];
    }
}
