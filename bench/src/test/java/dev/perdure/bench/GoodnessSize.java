package dev.perdure.bench;

import dev.perdure.Perdure;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** How often the test of fit rejects a model that is true. The data is drawn here, and not by the engine. */
public final class GoodnessSize {
    /** With these, a p-value of at most 0.05 has a chance of exactly 5% if the draws are like the data. */
    private static final int DRAWS = 99;

    private static final double LEAST = 0.035;
    private static final double MOST = 0.065;

    private record Design(String name, Model model, int units, Drawing unit) {}

    private interface Drawing {
        void add(Lifetimes lives, int unit, RandomGenerator random);
    }

    private GoodnessSize() {}

    private static double weibull(double shape, RandomGenerator random) {
        return Math.pow(random.nextExponential(), 1 / shape);
    }

    private static Lifetimes until(Lifetimes lives, double life, double end) {
        return life < end ? lives.failed(life) : lives.survived(end);
    }

    private static List<Design> designs() {
        Model weibull = Model.of("weibull");
        return List.of(
                new Design(
                        "Weibull, 10 units, all failed",
                        weibull,
                        10,
                        (lives, unit, random) -> lives.failed(weibull(2, random))),
                new Design(
                        "Weibull, 100 units, stopped at 22% failed",
                        weibull, 100, (lives, unit, random) -> until(lives, weibull(2, random), 0.5)),
                new Design(
                        "Lognormal, 40 units, censored at random",
                        Model.of("lognormal"),
                        40,
                        (lives, unit, random) -> until(lives, Math.exp(random.nextGaussian()), random.nextDouble(4))),
                new Design(
                        "Weibull, 60 units, 70% censored at random",
                        weibull, 60, (lives, unit, random) -> until(lives, weibull(2, random), random.nextDouble(1.2))),
                new Design(
                        "Weibull, 60 units at three voltages, stopped by the clock",
                        weibull.withStress("volts", "power"),
                        60,
                        (lives, unit, random) -> until(
                                lives.at("volts", 1 + unit % 3),
                                weibull(1.5, random) / Math.pow(1 + unit % 3, 2),
                                0.6)),
                new Design("Weibull, 80 units, eight inspections", weibull, 80, (lives, unit, random) -> {
                    double before = Math.floor(6 * weibull(2, random));
                    if (before < 8) {
                        lives.failedBetween(before, before + 1);
                    } else {
                        lives.survived(8);
                    }
                }),
                new Design("Weibull, 50 units, half entering late", weibull, 50, (lives, unit, random) -> {
                    double entry = unit % 2 * random.nextDouble(0.8);
                    until(lives.entry(entry), Math.sqrt(entry * entry + random.nextExponential()), 1.5);
                }),
                new Design("Two Weibull causes, 60 units", Model.of("competing"), 60, (lives, unit, random) -> {
                    double early = 2 * weibull(0.8, random);
                    double late = weibull(3, random);
                    lives.cause(early < late ? "Early" : "Late").failed(Math.min(early, late));
                }));
    }

    /** Takes a seed, and the number of runs of each design. */
    public static void main(String[] arguments) {
        long seed = Long.parseLong(arguments[0]);
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 2000;
        Perdure perdure = Perdure.load().withThreads(1);
        boolean holds = true;
        for (Design design : designs()) {
            RandomGenerator random = new SplittableRandom(seed + design.name().hashCode());
            int rejected = 0;
            int refused = 0;
            for (int run = 0; run < runs; run++) {
                Lifetimes lives = new Lifetimes();
                for (int unit = 0; unit < design.units(); unit++) {
                    design.unit().add(lives, unit, random);
                }
                try {
                    rejected += perdure.fit(design.model(), lives.build())
                                            .goodness(DRAWS, random.nextLong())
                                            .pValue()
                                    <= 0.05
                            ? 1
                            : 0;
                } catch (UndeterminedException e) {
                    refused++;
                }
            }
            double size = rejected / (double) (runs - refused);
            holds &= size >= LEAST && size <= MOST;
            System.out.printf(Locale.ROOT, "| %s | %.1f%% | %d |%n", design.name(), 100 * size, refused);
        }
        System.exit(holds ? 0 : 1);
    }
}
