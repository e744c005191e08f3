package dev.perdure.analysis.internal.fits;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests with no slip in them, each drawn from the model that is fitted. */
enum CleanData {
    WEIBULL_5("model=weibull", random -> lives(5, i -> weibull(random, 2))),
    WEIBULL_17("model=weibull", random -> lives(17, i -> weibull(random, 0.7))),
    WEIBULL_200("model=weibull", random -> lives(200, i -> weibull(random, 2))),
    WEIBULL_8_OF_60("model=weibull", random -> lives(60, i -> censored(weibull(random, 2), 380))),
    LOGNORMAL_10("model=lognormal", random -> lives(10, i -> 1000 * Math.exp(random.nextGaussian()))),
    EXPONENTIAL_20("model=exponential", random -> lives(20, i -> weibull(random, 1))),
    GAMMA_20("model=gamma", random -> lives(20, i -> weibull(random, 1) + weibull(random, 1))),
    THREE_STRESSES(
            "model=weibull stresses.v=power",
            random -> rows(
                    "hours,v",
                    18,
                    i -> censored(weibull(random, 2) / Math.pow(1 + i % 3, 2), 1000) + "," + (1 + i % 3))),
    ONE_UNIT_AT_A_STRESS(
            "model=lognormal stresses.v=power",
            random -> rows("hours,v", 11, i -> Math.exp(7 + random.nextGaussian()) / (1 + i / 5) + "," + (1 + i / 5))),
    PATHS(
            "model=linear-path threshold=30 fixed.start=0",
            random -> readings((last, time) -> time + 0.5 * random.nextGaussian())),
    WIENER("model=wiener-process threshold=30", random -> readings((last, time) -> last + 1 + random.nextGaussian())),
    JUMPY_GAMMA(
            "model=gamma-process threshold=30",
            random -> readings((last, time) -> last + 1e-6 + Math.pow(random.nextGaussian(), 2))),
    REPAIRS("model=weibull data.layout=repairs", CleanData::repairs);

    final String settings;

    private final Function<SplittableRandom, String> drawing;

    CleanData(String settings, Function<SplittableRandom, String> drawing) {
        this.settings = settings;
        this.drawing = drawing;
    }

    String draw(SplittableRandom random) {
        return drawing.apply(random);
    }

    private static double weibull(SplittableRandom random, double shape) {
        return 1000 * Math.pow(random.nextExponential(), 1 / shape);
    }

    private static String censored(double life, int end) {
        return life > end ? end + "+" : Double.toString(life);
    }

    private static String rows(String header, int count, IntFunction<Object> row) {
        return IntStream.range(0, count).mapToObj(i -> "//" + row.apply(i)).collect(Collectors.joining("", header, ""));
    }

    private static String lives(int count, IntFunction<Object> life) {
        return rows("hours", count, life);
    }

    /** A power-law process with a shape of 0.5, whose late repairs lie far apart. */
    private static String repairs(SplittableRandom random) {
        double[] mean = {0};
        return lives(12, i -> {
            mean[0] += random.nextExponential();
            return mean[0] * mean[0];
        });
    }

    /** Four units, each read five times. */
    private static String readings(DoubleBinaryOperator next) {
        double[] last = new double[4];
        return rows("unit,hours,wear", 20, i -> {
            int time = 1 + i / 4;
            last[i % 4] = next.applyAsDouble(last[i % 4], time);
            return "U" + i % 4 + "," + time + "," + last[i % 4];
        });
    }
}
