package dev.perdure.bench.answers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The design questions: groups against each other, a cause taken away, the test of fit, and a known factor. */
final class DesignChecks {
    private static final double SEARCH = 2e-3;
    private static final double EXPONENT = -2;
    private static final int SLICES = 200;

    private final Trial trial;
    private final Scenario scenario;
    private final Experiment experiment;
    private final Json fit;
    private final Fitted fitted;
    private final long seed;

    DesignChecks(Trial trial, Json fit, Fitted fitted, long seed) {
        this.trial = trial;
        this.fit = fit;
        this.fitted = fitted;
        this.seed = seed;
        scenario = trial.scenario;
        experiment = scenario.experiment();
    }

    Optional<Ledger> run() {
        if (scenario.has(Level.VERSUS)) {
            return versus();
        }
        if (scenario.has(Level.WITHOUT)) {
            return trial.ask("without", "fit", scenario, with("without", List.of("A")))
                    .map(this::without);
        }
        if (scenario.has(Level.GOODNESS)) {
            Map<String, Object> study = with("goodness", true);
            study.put("resamples", 100);
            return trial.ask("goodness", "fit", scenario, study).map(this::goodness);
        }
        return scenario.has(Level.ACCELERATE) ? accelerate() : Optional.empty();
    }

    private Map<String, Object> with(String key, Object value) {
        Map<String, Object> study = scenario.study();
        study.put(key, value);
        return study;
    }

    /** The second group is a copy of the first, which lives twice as long where nothing else is in the unit of time. */
    private Optional<Ledger> versus() {
        boolean stretches = scenario.has(Level.CONSTANT_TEST)
                && scenario.has(Level.CONSTANT_USE)
                && scenario.has(Level.NEW)
                && !experiment.hasPriors()
                && !scenario.has(Level.FIXED_ENERGY);
        double factor = stretches ? 2 : 1;
        List<String> first = scenario.data().lines().toList();
        String data = Stream.of(
                        Stream.of(first.get(0) + ",design"),
                        first.stream().skip(1).map(line -> line + ",Old"),
                        scenario.inTimeUnit(factor)
                                .data()
                                .lines()
                                .skip(1)
                                .map(line -> line.replaceAll("\\b([UL]\\d)", "N$1") + ",Young"))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
        return trial.ask("versus", "versus", data, with("by", "design")).map(ledger -> {
            Identities.repeats(ledger, ledger.result.get("groups").get(0), fit, true);
            Json pair = ledger.result.get("pairs").get(0);
            for (int i = 0; i < fit.get("quantiles").items().size(); i++) {
                ratio(ledger, pair.get("ratios").get(i), fit.get("quantiles").get(i), factor);
            }
            if (!stretches) {
                ledger.near(
                        pair.get("outlives").get("estimate"),
                        0.5,
                        experiment.hasPriors() ? 0.03 : SEARCH,
                        Ledger.Rigour.CHECKED);
                ledger.result
                        .get("tests")
                        .items()
                        .forEach(test -> ledger.near(test.get("statistic"), 0, 0.01, Ledger.Rigour.CHECKED));
            }
            return ledger;
        });
    }

    /** Two independent copies have twice the variance of one. */
    private void ratio(Ledger ledger, Json ratio, Json life, double factor) {
        if (!(life.number("estimate") > 0) || experiment.hasPriors()) {
            return;
        }
        ledger.near(ratio.get("estimate"), factor, SEARCH * factor, Ledger.Rigour.CHECKED);
        for (String side : scenario.has(Level.WALD) ? List.of("lower", "upper") : List.<String>of()) {
            // Under a profile a life's bounds are uneven, and both its sides count.
            String opposite = scenario.has(Level.CONSTANT_USE)
                    ? side
                    : Map.of("lower", "upper", "upper", "lower").get(side);
            double own = Math.log(life.number(side) / life.number("estimate"));
            double bound = factor
                    * Math.exp(Math.copySign(
                            Math.hypot(own, Math.log(life.number(opposite) / life.number("estimate"))), own));
            ledger.near(ratio.get(side), bound, 5 * SEARCH * bound, Ledger.Rigour.CHECKED);
        }
    }

    private Ledger without(Ledger ledger) {
        Json redesign = ledger.result.get("redesign");
        Identities.repeats(ledger, redesign, fit, true);
        if (scenario.has(Level.REPAIRS)) {
            return ledger;
        }
        Estimates estimates = new Estimates(scenario, ledger, new Simulation(fitted, seed));
        Map<Batch, Sample> kept = new HashMap<>();
        Function<Batch, Sample> left =
                batch -> kept.computeIfAbsent(batch, key -> batch.livesBy(1, experiment.use, scenario.age()));
        ledger.result.get("quantiles").items().forEach(life -> estimates.life(life, left, experiment.use));
        for (Json share : ledger.result.get("failProbabilities").items()) {
            estimates.check(
                    share, batch -> left.apply(batch).share(share.number("time")), experiment.mechanism.paper());
        }
        if (!experiment.hasPriors()) {
            double gain = ledger.result.get("quantiles").get(0).number("estimate")
                    / fit.get("quantiles").get(0).number("estimate");
            ledger.near(redesign.get("gain").get("estimate"), gain, SEARCH * gain, Ledger.Rigour.CHECKED);
        }
        return ledger;
    }

    private Ledger goodness(Ledger ledger) {
        List<Json> checks = ledger.result.get("checks").items();
        Json check = checks.get(checks.size() - 1);
        ledger.near(check.get("pValue"), 0.5, 0.5, Ledger.Rigour.ROUGH);
        if (experiment.sharing.columns().isEmpty() && (scenario.has(Level.COMPLETE) || scenario.has(Level.CENSORED))) {
            double statistic = andersonDarling();
            ledger.near(check.get("statistic"), statistic, 0.01 * statistic, Ledger.Rigour.CHECKED);
        }
        return ledger;
    }

    /** By the midpoint rule between the steps of Kaplan and Meier's estimate of the fitted shares. */
    private double andersonDarling() {
        Failures failures = (Failures) experiment.mechanism;
        List<double[]> shares = experiment.units.stream()
                .map(unit -> new double[] {
                    -Math.expm1(-Failures.total(
                            failures.hazards(fitted.centre(), unit.schedule()),
                            unit.last().time(),
                            Effects.NONE)),
                    unit.last().value() == Unit.SURVIVED ? 0 : 1
                })
                .sorted(Comparator.comparingDouble(each -> each[0]))
                .toList();
        double sum = 0;
        double from = 0;
        double surviving = 1;
        for (int i = 0; i < shares.size(); i++) {
            sum += gap(1 - surviving, from, shares.get(i)[0]);
            from = shares.get(i)[0];
            surviving *= 1 - shares.get(i)[1] / (shares.size() - i);
        }
        return shares.size() * (sum + (surviving == 0 ? gap(1, from, 1) : 0));
    }

    private static double gap(double estimate, double from, double to) {
        return IntStream.range(0, to > from ? SLICES : 0)
                .mapToDouble(slice -> from + (slice + 0.5) * (to - from) / SLICES)
                .map(share -> Math.pow(estimate - share, 2) / (share * (1 - share)) * (to - from) / SLICES)
                .sum();
    }

    private Optional<Ledger> accelerate() {
        int last = experiment.conditions.size() - 1;
        Schedule tested = experiment.conditions.get(last);
        boolean hasVolts = scenario.has(Level.TWO_STRESSES);
        Map<String, Object> study = with("life", experiment.length);
        study.put(
                "fixed",
                hasVolts
                        ? Map.of("energy:celsius", Experiment.ENERGY, "exponent:volts", EXPONENT)
                        : Map.of("energy:celsius", Experiment.ENERGY));
        study.put(
                "test",
                Map.of(
                        "at",
                        scenario.has(Level.CONSTANT_TEST)
                                ? scenario.condition(tested.first())
                                : Map.of("profile", "test" + last),
                        "duration",
                        experiment.length));
        ToDoubleFunction<Schedule.Step> pace =
                step -> Math.exp(-Experiment.ENERGY * Coefficients.arrhenius(step.celsius()))
                        * (hasVolts ? Math.pow(step.volts(), -EXPONENT) : 1);
        Exposure use = new Exposure(experiment.use, pace);
        Exposure test = new Exposure(tested, pace);
        return trial.ask("accelerate", "accelerate", scenario, study).map(ledger -> {
            ledger.equal(
                    ledger.result.get("factor"),
                    test.by(tested.period())
                            / tested.period()
                            / (use.by(experiment.use.period()) / experiment.use.period()));
            ledger.equal(ledger.result.get("equivalentTime"), use.timeOf(test.by(experiment.length)));
            ledger.equal(ledger.result.get("testTime"), test.timeOf(use.by(experiment.length)));
            return ledger;
        });
    }
}
