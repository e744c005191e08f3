package dev.perdure.bench.coverage;

import dev.perdure.bench.answers.OutsidePlugin;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tests of lives and repairs. Lives are Weibull of shape 2 unless named, and a stress x speeds them up by exp(x), with use at 0. */
final class LifeDesigns {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Model WEIBULL = Model.of("weibull");
    private static final Model STRESSED = WEIBULL.withStress("x", "linear");
    private static final Condition USE = Condition.of("x", 0);
    private static final DoubleUnaryOperator FAILED = time -> -Math.expm1(-time * time);

    private LifeDesigns() {}

    static List<Design> all() {
        return List.of(
                plain("5 units, all failed", 5, 0, NEVER),
                plain("10 units, all failed", 10, 0, NEVER),
                plain("20 units, to the 5th failure", 20, 5, NEVER),
                plain("20 units, by the clock, 5 failures expected", 20, 0, 0.536),
                plain("40 units, by the clock, 10 expected", 40, 0, 0.536),
                plain("80 units, by the clock, 20 expected", 80, 0, 0.536),
                plain("160 units, all failed", 160, 0, NEVER),
                plain("800 units, all failed", 800, 0, NEVER),
                stressed("2 stresses, 6 units, all failed", 3, NEVER),
                stressed("2 stresses, 24 units, by the clock, 14 expected", 12, 0.45),
                Design.ofLife(
                        "20 units, 5 inspections, 15 failures expected",
                        false,
                        WEIBULL,
                        Condition.NONE,
                        FAILED,
                        LifeDesigns::inspected),
                Design.ofLife(
                        "20 units, 2 causes",
                        false,
                        Model.of("competing-weibull"),
                        Condition.NONE,
                        time -> -Math.expm1(-time - Math.pow(time, 3)),
                        LifeDesigns::causes),
                steps(),
                cycle(),
                lots(3),
                lots(5),
                lots(10),
                repairs(),
                outside());
    }

    private static double life(RandomGenerator random) {
        return Math.sqrt(random.nextExponential());
    }

    private static void add(Lifetimes rows, double life, double end) {
        if (life <= end) {
            rows.failed(life);
        } else {
            rows.survived(end);
        }
    }

    private static Design plain(String name, int units, int failures, double end) {
        return Design.ofLife(name, false, WEIBULL, Condition.NONE, FAILED, random -> {
            double[] lives = DoubleStream.generate(() -> life(random))
                    .limit(units)
                    .sorted()
                    .toArray();
            Lifetimes rows = new Lifetimes();
            Arrays.stream(lives).forEach(life -> add(rows, life, failures > 0 ? lives[failures - 1] : end));
            return rows.build();
        });
    }

    private static Design stressed(String name, int each, double end) {
        return Design.ofLife(name, false, STRESSED, USE, FAILED, random -> {
            Lifetimes rows = new Lifetimes();
            for (int unit = 0; unit < 2 * each; unit++) {
                double x = unit < each ? 0.5 : 1;
                add(rows.at("x", x), life(random) * Math.exp(-x), end);
            }
            return rows.build();
        });
    }

    private static Observations inspected(RandomGenerator random) {
        Lifetimes rows = new Lifetimes();
        double gap = 0.24;
        for (int unit = 0; unit < 20; unit++) {
            double before = Math.min(5, Math.floor(life(random) / gap));
            rows.failedBetween(before * gap, before < 5 ? (before + 1) * gap : NEVER);
        }
        return rows.build();
    }

    private static Observations causes(RandomGenerator random) {
        Lifetimes rows = new Lifetimes();
        for (int unit = 0; unit < 20; unit++) {
            double chance = random.nextExponential();
            double wear = Math.cbrt(random.nextExponential());
            rows.cause(chance < wear ? "chance" : "wear").failed(Math.min(chance, wear));
        }
        return rows.build();
    }

    /** Half the units step up early, and half late. */
    private static Design steps() {
        return Design.ofLife("Step stress, 20 units, 18 failures expected", true, STRESSED, USE, FAILED, random -> {
            Lifetimes rows = new Lifetimes();
            for (int unit = 0; unit < 20; unit++) {
                double change = unit < 10 ? 0.15 : 0.5;
                double first = change * Math.exp(0.5);
                double life = life(random);
                add(
                        rows.under(Profile.named("at " + change, List.of("x"))
                                .hold(change, 0.5)
                                .hold(1, 1.5)
                                .build()),
                        life < first ? life / Math.exp(0.5) : change + (life - first) / Math.exp(1.5),
                        0.62);
            }
            return rows.build();
        });
    }

    /** In use, a fifth of each cycle is at a stress of 1. */
    private static Design cycle() {
        Profile use =
                Profile.named("day", List.of("x")).hold(0.02, 1).hold(0.08, 0).repeating();
        DoubleUnaryOperator exposure =
                time -> time + (Math.E - 1) * (0.02 * Math.floor(time / 0.1) + Math.min(0.02, time % 0.1));
        return Design.ofLife(
                "A duty cycle in use, 12 units at 2 stresses",
                true,
                STRESSED,
                Condition.NONE.under(use),
                exposure.andThen(FAILED),
                stressed("", 6, NEVER).draw());
    }

    /** Lognormal lives, with as much spread between lots as within them. */
    private static Design lots(int count) {
        return Design.ofLife(
                count + " lots of 6 lognormal lives",
                true,
                Model.of("lognormal").withRandom(new RandomEffects("lot", List.of())),
                Condition.NONE,
                time -> Design.normal(Math.log(time) / Math.hypot(0.4, 0.4)),
                random -> {
                    Lifetimes rows = new Lifetimes();
                    for (int lot = 0; lot < count; lot++) {
                        double effect = random.nextGaussian(0, 0.4);
                        rows.in("L" + lot);
                        IntStream.range(0, 6).forEach(unit -> rows.failed(Math.exp(random.nextGaussian(effect, 0.4))));
                    }
                    return rows.build();
                });
    }

    /** A power law of shape 0.6. It asks for today's time between failures, and the growth rate. */
    private static Design repairs() {
        Function<Bounds, Questions> plain = Questions.at(Condition.NONE)::withBounds;
        return new Design(
                "8 repairs expected of one system",
                false,
                WEIBULL,
                random -> {
                    Lifetimes rows = new Lifetimes();
                    for (double mean = random.nextExponential(); mean < 8; mean += random.nextExponential()) {
                        rows.failed(Math.pow(mean / 8, 1 / 0.6));
                    }
                    return rows.survived(1).buildRepairs();
                },
                List.of(
                        new Design.Asked(
                                plain,
                                (fit, questions) -> fit.headline(questions).orElseThrow(),
                                1 / (8 * 0.6)),
                        new Design.Asked(
                                plain,
                                (fit, questions) -> fit.predict(questions)
                                        .repairs()
                                        .orElseThrow()
                                        .trend(),
                                0.6)));
    }

    private static Design outside() {
        return Design.ofLife(
                "An outside model, 8 units",
                false,
                Model.of(OutsidePlugin.MODEL),
                Condition.NONE,
                time -> -Math.expm1(1 - Math.pow(1 + time * time, 2)),
                random -> {
                    Lifetimes rows = new Lifetimes();
                    IntStream.range(0, 8)
                            .forEach(unit -> rows.failed(Math.sqrt(Math.sqrt(1 + random.nextExponential()) - 1)));
                    return rows.build();
                });
    }
}
