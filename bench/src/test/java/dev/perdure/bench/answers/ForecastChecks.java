package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import dev.perdure.bench.answers.Simulation.Measured;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/** Runs the survivors on, many times, and counts their claims. */
final class ForecastChecks {
    private static final int RUNS = 1500;
    private static final int DRAWS = 300;
    private static final int RUNS_IN_A_DRAW = 4;
    private static final int GRID = 40;

    /** So many of the largest counts are cut down to the next, or one wild draw would widen every tolerance. */
    private static final double WILD = 0.01;

    private final Scenario scenario;
    private final Failures mechanism;
    private final Ledger ledger;
    private final RandomGenerator random;

    /** For each run, its claims: at the estimates, and at draws of the coefficients. */
    private final List<List<Unit.Event>> atEstimates = new ArrayList<>();

    private final List<List<Unit.Event>> atDraws = new ArrayList<>();

    ForecastChecks(Scenario scenario, Failures mechanism, Ledger ledger, long seed) {
        this.scenario = scenario;
        this.mechanism = mechanism;
        this.ledger = ledger;
        random = new SplittableRandom(seed);
    }

    void run(Fitted fitted) {
        simulate(fitted.centre(), RUNS, atEstimates);
        for (int i = 0; i < DRAWS; i++) {
            simulate(straightened(fitted.draw(random), fitted.centre()), RUNS_IN_A_DRAW, atDraws);
        }
        Json forecast = ledger.result;
        ledger.equal(forecast.get("unitsAtRisk"), (double) scenario.experiment().units.stream()
                .filter(ForecastChecks::survives)
                .count());
        for (int period = 1; period <= Scenario.PERIODS; period++) {
            Json printed = forecast.get("periods").get(period - 1);
            ledger.equal(printed.get("period"), period);
            claims(printed, List.of("expected", "lower", "upper"), period - 1, period);
            claims(printed, List.of("cumulative", "cumulativeLower", "cumulativeUpper"), 0, period);
        }
        claims(forecast.get("total"), List.of("expected", "lower", "upper"), 0, Scenario.PERIODS);
    }

    /** A cause's rate is that at a time of 1, far from the data, so a normal draw of its log shape bends the hazard where the data is. */
    private Coefficients straightened(Coefficients drawn, Coefficients centre) {
        Map<String, Double> values = new TreeMap<>(drawn.values());
        for (String cause : scenario.has(Level.CAUSES) ? Failures.CAUSES : List.<String>of()) {
            String shape = "shape[" + cause + "]";
            double step = Math.log(drawn.positive(shape) / centre.positive(shape));
            double bend = centre.positive(shape) * (Math.expm1(step) - step) * Math.log(scenario.experiment().length);
            values.merge("rate[" + cause + "]:intercept", -bend, Double::sum);
        }
        return new Coefficients(values);
    }

    private static boolean survives(Unit unit) {
        return unit.last().value() == Unit.SURVIVED;
    }

    private void simulate(Coefficients at, int runs, List<List<Unit.Event>> into) {
        GroupPosterior posterior = new GroupPosterior(scenario.experiment(), at, GRID);
        Map<Schedule, List<Failures.Hazard>> hazards = new HashMap<>();
        for (int run = 0; run < runs && Double.isFinite(posterior.logLikelihood()); run++) {
            List<Unit.Event> claims = new ArrayList<>();
            posterior.draw(random, (unit, effects) -> {
                if (survives(unit)) {
                    double age = unit.last().time();
                    double end = age + Scenario.PERIODS * scenario.periodLength();
                    mechanism
                            .run(
                                    hazards.computeIfAbsent(unit.schedule(), key -> mechanism.hazards(at, key)),
                                    effects,
                                    age,
                                    end,
                                    random)
                            .stream()
                            .filter(event -> event.value() != Unit.SURVIVED)
                            .forEach(event -> claims.add(
                                    Unit.Event.at((event.time() - age) / scenario.periodLength(), event.value())));
                }
            });
            into.add(claims);
        }
    }

    private void claims(Json printed, List<String> keys, int from, int to) {
        Predicate<Unit.Event> within = claim -> claim.time() > from && claim.time() <= to;
        count(printed, keys, within);
        keys.forEach(key -> ledger.equal(printed.get("cost").get(key), Scenario.COST * printed.number(key)));
        for (String cause : printed.get("causes").keys()) {
            count(
                    printed.get("causes").get(cause),
                    keys,
                    within.and(claim -> claim.value() == Failures.CAUSES.indexOf(cause)));
        }
    }

    private static double[] counts(List<List<Unit.Event>> runs, Predicate<Unit.Event> counted) {
        return runs.stream()
                .mapToDouble(run -> (double) run.stream().filter(counted).count())
                .toArray();
    }

    private void count(Json printed, List<String> keys, Predicate<Unit.Event> counted) {
        double[] mixed = counts(atDraws, counted);
        Sample sample = new Sample(Arrays.stream(mixed));
        double most = Math.max(1, sample.quantile(1 - WILD));
        double sd = Math.sqrt(StatUtils.variance(
                Arrays.stream(mixed).map(count -> Math.min(count, most)).toArray()));
        Measured mean = Measured.of(counts(atEstimates, counted));
        boolean posterior = scenario.experiment().hasPriors();
        double tolerance = Simulation.LIMIT * mean.noise() + 0.01 + (posterior ? 0.3 * sd : 0);
        ledger.near(printed.get(keys.get(0)), mean.value(), tolerance, posterior ? Rigour.ROUGH : Rigour.CHECKED);
        if (scenario.experiment().hasRobustBounds()) {
            return;
        }
        double tail = (1 - Scenario.CONFIDENCE) / (scenario.has(Level.TWO_SIDED) ? 2 : 1);
        // Bounds are whole numbers from an approximate law, and a tail of so few runs is noisy.
        double slack = 1 + (scenario.has(Level.WALD) ? 0.8 : 1.3) * sd;
        if (!scenario.has(Level.UPPER)) {
            ledger.near(printed.get(keys.get(1)), sample.quantile(tail), slack, Rigour.ROUGH);
        }
        if (!scenario.has(Level.LOWER)) {
            ledger.near(printed.get(keys.get(2)), sample.quantile(1 - tail), slack, Rigour.ROUGH);
        }
    }
}
