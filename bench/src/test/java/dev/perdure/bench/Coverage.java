package dev.perdure.bench;

import dev.perdure.Perdure;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** Measures how often each side's 95% bound on B10 life holds the truth. */
final class Coverage {
    private static final int RESAMPLES = 199;

    /**
     * A test of a Weibull life of shape 2, or of a lognormal one.
     *
     * @param stress the stresses, each with that many units; the use condition is 0
     * @param failures the failure at which the test stops, or 0
     * @param end the time at which the test stops
     */
    private record Test(String name, String model, List<Double> stress, int units, int failures, double end) {
        private double life(double x, double p) {
            return Math.exp(
                    -x + 0.5 * (model.equals("weibull") ? Math.log(-Math.log1p(-p)) : Statistics.normalQuantile(p)));
        }

        Observations draw(RandomGenerator random) {
            Lifetimes rows = new Lifetimes();
            for (double x : stress) {
                double[] lives =
                        random.doubles(units).map(p -> life(x, p)).sorted().toArray();
                double stop = failures > 0 ? lives[failures - 1] : end;
                rows.at("x", x);
                for (double life : lives) {
                    if (life <= stop) {
                        rows.failed(life);
                    } else {
                        rows.survived(stop);
                    }
                }
            }
            return rows.build();
        }
    }

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final List<Double> USE = List.of(0.0);
    private static final List<Test> TESTS = List.of(
            new Test("5 units, all failed", "weibull", USE, 5, 0, NEVER),
            new Test("20 units, stopped at the 5th failure", "weibull", USE, 20, 5, NEVER),
            new Test("20 units, stopped by the clock, 5 failures expected", "weibull", USE, 20, 0, 0.536),
            new Test("40 units, stopped by the clock, 10 expected", "weibull", USE, 40, 0, 0.536),
            new Test("80 units, stopped by the clock, 20 expected", "weibull", USE, 80, 0, 0.536),
            new Test("2 stresses, 6 units, all failed", "weibull", List.of(0.5, 1.0), 3, 0, NEVER),
            new Test("2 stresses, 12 units, by the clock, 7 expected", "weibull", List.of(0.5, 1.0), 6, 0, 0.45),
            new Test(
                    "3 stresses, 30 units, by the clock, 12 expected, lognormal",
                    "lognormal",
                    List.of(0.5, 0.75, 1.0),
                    10,
                    0,
                    0.41));

    private Coverage() {}

    public static void main(String[] words) {
        int runs = words.length > 0 ? Integer.parseInt(words[0]) : 4000;
        Perdure perdure = Perdure.load().withThreads(1);
        System.out.println(
                "| Test | " + Arrays.toString(Bounds.Method.values()) + ": lower, upper | Runs without a fit |");
        for (Test test : TESTS) {
            List<int[]> outcomes =
                    Parallel.map(runs, Runtime.getRuntime().availableProcessors(), run -> held(perdure, test, run));
            StringBuilder line = new StringBuilder("| " + test.name + " |");
            for (int i = 0; i < 2 * Bounds.Method.values().length; i++) {
                int side = i;
                double share = outcomes.stream()
                        .mapToInt(held -> held[side])
                        .filter(held -> held >= 0)
                        .average()
                        .orElseThrow();
                line.append(String.format(Locale.ROOT, i % 2 == 0 ? " %.1f," : " %.1f |", 100 * share));
            }
            System.out.println(
                    line + " " + outcomes.stream().filter(held -> held[0] < 0).count() + " |");
        }
    }

    /** For each method and side: 1 if the bound holds the truth, 0 if not, and −1 where Perdure refuses. */
    private static int[] held(Perdure perdure, Test test, int run) {
        int[] held = new int[2 * Bounds.Method.values().length];
        Arrays.fill(held, -1);
        Model model = test.stress.size() > 1 ? Model.of(test.model).withStress("x", "linear") : Model.of(test.model);
        Questions questions = Questions.at(test.stress.size() > 1 ? Condition.of("x", 0) : Condition.NONE)
                .withQuantiles(0.1);
        double truth = test.life(0, 0.1);
        Observations data = test.draw(Streams.of(TESTS.indexOf(test), run));
        int i = 0;
        for (Bounds.Method method :
                data.counts().failures() == 0 ? List.<Bounds.Method>of() : List.of(Bounds.Method.values())) {
            Bounds bounds = Bounds.of(method)
                    .withConfidence(0.9)
                    .withResamples(RESAMPLES)
                    .withSeed(1000L + run);
            try {
                Estimate life = perdure.fit(model, data)
                        .headline(questions.withBounds(bounds))
                        .orElseThrow();
                held[i] = life.lower() > truth ? 0 : 1;
                held[i + 1] = life.upper() < truth ? 0 : 1;
            } catch (UndeterminedException refused) {
                held[i] = -1;
            }
            i += 2;
        }
        return held;
    }
}
