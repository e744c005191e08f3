package dev.perdure.internal.repairs;

import static dev.perdure.Fits.PERDURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.describe.Description;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sweep, against the estimator's definition on whole days of random logs. */
class MeanCumulativeFunctionOfWindowsTest {
    private static final int SYSTEMS = 7;
    private static final int DAYS = 30;

    // By system and day.
    private final boolean[][] watched = new boolean[SYSTEMS][DAYS + 1];
    private final double[][] repairs = new double[SYSTEMS][DAYS + 1];
    private final double[][] costs = new double[SYSTEMS][DAYS + 1];

    private Lifetimes draw(long seed, boolean isGrouped) {
        RandomGenerator random = new SplittableRandom(seed);
        Lifetimes log = new Lifetimes();
        for (int system = 0; system < SYSTEMS; system++) {
            log.at("side", system % 2 == 0 ? "even" : "odd").ofSystem("S" + system);
            for (int from = random.nextInt(3), to;
                    (to = from + random.nextInt(1, 7)) <= DAYS;
                    from = to + random.nextInt(3)) {
                Arrays.fill(watched[system], from + 1, to + 1, true);
                int count = random.nextInt(2 + system);
                double cost = random.nextInt(100);
                if (isGrouped) {
                    log.cost(count > 0 ? cost : 0).repairedBetween(from, to, count, 1);
                    Arrays.fill(repairs[system], from + 1, to + 1, (double) count / (to - from));
                    Arrays.fill(costs[system], from + 1, to + 1, cost * count / (to - from));
                } else {
                    int day = random.nextInt(from, to) + 1;
                    log.watchedFrom(from).count(count).cost(cost).failed(day).survived(to);
                    repairs[system][day] = count;
                    costs[system][day] = cost * count;
                }
            }
        }
        return log;
    }

    /** Of the systems of one parity: their number on a day, and the mean of their values. */
    private double[] onDay(double[][] values, int parity, int day) {
        int[] members = IntStream.range(0, SYSTEMS)
                .filter(system -> (parity < 0 || system % 2 == parity) && watched[system][day])
                .toArray();
        return new double[] {
            members.length,
            Arrays.stream(members)
                    .mapToDouble(system -> values[system][day])
                    .average()
                    .orElse(0)
        };
    }

    private double[] byDefinition(double[][] values, int end) {
        double mean = 0;
        double[] parts = new double[SYSTEMS];
        for (int day = 1; day <= end; day++) {
            double[] all = onDay(values, 0, day);
            mean += all[1];
            for (int system = 0; system < SYSTEMS; system += 2) {
                parts[system] += watched[system][day] ? (values[system][day] - all[1]) / all[0] : 0;
            }
        }
        return new double[] {mean, Math.sqrt(Linear.dot(parts, parts))};
    }

    private static double[] pair(Fleet.Mean mean) {
        return new double[] {mean.value().estimate(), mean.se()};
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "3,false", "1,true", "2,true", "3,true"})
    void theMeansTheirErrorsAndTheTestOfGroupsAreThoseOfTheDefinition(long seed, boolean isGrouped) {
        Description found = PERDURE.describe(draw(seed, isGrouped).buildRepairs(), Bounds.of(Bounds.Method.WALD));
        Fleet even = found.fleets().get(0);
        assertThat(even.units()).isEqualTo(4);
        assertThat(even.steps()).hasSizeGreaterThan(8).allSatisfy(step -> {
            int day = (int) step.time();
            assertThat(step.atRisk()).isEqualTo((long) onDay(repairs, 0, day)[0]);
            assertThat(pair(step.meanCumulative())).containsExactly(byDefinition(repairs, day), within(1e-7));
            assertThat(pair(step.meanCumulativeCost().orElseThrow()))
                    .containsExactly(byDefinition(costs, day), within(1e-5));
        });
        double[] scores = new double[SYSTEMS];
        for (int day = 1; day <= DAYS; day++) {
            double[] all = onDay(repairs, -1, day);
            for (int system = 0; system < SYSTEMS; system++) {
                double weight = 1 - system % 2 - onDay(repairs, 0, day)[0] / all[0];
                scores[system] += watched[system][day] ? weight * (repairs[system][day] - all[1]) : 0;
            }
        }
        assertThat(found.logRank().orElseThrow().statistic())
                .isCloseTo(Math.pow(Arrays.stream(scores).sum(), 2) / Linear.dot(scores, scores), within(1e-9));
    }

    @Test
    void pooledCountsHavePoissonsVariance() {
        Lifetimes log = new Lifetimes()
                .at("side", "a")
                .ofSystem("a")
                .repairedBetween(0, 1, 12, 100)
                .repairedBetween(1, 3, 6, 50)
                .at("side", "b")
                .ofSystem("b")
                .repairedBetween(0, 1, 8, 300)
                .repairedBetween(1, 3, 4, 50);
        Description found = PERDURE.describe(log.buildRepairs(), Bounds.of(Bounds.Method.WALD));
        assertThat(pair(found.fleets().get(0).steps().get(1).meanCumulative()))
                .containsExactly(new double[] {0.24, Math.sqrt(12 / 1e4 + 6 / 2500.0)}, within(1e-12));
        // Given each period's total, the first group's part is binomial.
        assertThat(found.logRank().orElseThrow().statistic())
                .isCloseTo(Math.pow(18 - 5 - 5, 2) / (20 * 3 / 16.0 + 10 / 4.0), within(1e-9));
    }
}
