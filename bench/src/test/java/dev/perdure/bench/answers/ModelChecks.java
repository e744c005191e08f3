package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import dev.perdure.bench.answers.Simulation.Measured;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** What a fit says of its model and its data. */
final class ModelChecks {
    /** Estimates are only roughly normal, so the truth may lie this many standard errors off. */
    private static final double RECOVERY = 7;

    private final Scenario scenario;
    private final Experiment experiment;
    private final Estimates estimates;
    private final Ledger ledger;
    private final Json fit;
    private final SpreadBounds spreads;
    private final OwnProfile profile;

    ModelChecks(Scenario scenario, Estimates estimates, Fitted fitted) {
        profile = new OwnProfile(fitted);
        spreads = new SpreadBounds(scenario, estimates, fitted);
        this.scenario = scenario;
        this.estimates = estimates;
        experiment = scenario.experiment();
        ledger = estimates.ledger;
        fit = ledger.result;
    }

    void run(Optional<GroupPosterior> posterior) {
        questions();
        data();
        coefficients();
        parameters();
        effects();
        tests();
        posterior.ifPresent(this::likelihood);
    }

    private void questions() {
        ledger.equal(fit.get("age"), scenario.age());
        ledger.equal(fit.get("bounds").get("confidence"), Scenario.CONFIDENCE);
        if (experiment.use.isConstant() && !scenario.has(Level.NO_STRESS)) {
            ledger.equal(fit.get("use").get("celsius"), experiment.use.first().celsius());
        }
        if (experiment.use.isConstant() && scenario.has(Level.TWO_STRESSES)) {
            ledger.equal(fit.get("use").get("volts"), experiment.use.first().volts());
        }
    }

    private void data() {
        Json data = fit.get("data");
        ledger.equal(fit.get("skippedRows"), 0);
        ledger.equal(data.get("units"), experiment.units.size());
        if (experiment.mechanism instanceof Failures) {
            Predicate<Unit.Event> exact = event -> event.value() != Unit.SURVIVED && event.from() == event.time();
            Map<String, Predicate<Unit.Event>> kinds = Map.of(
                    "exact", exact,
                    "repairs", event -> event.value() >= 0,
                    "rightCensored", event -> event.value() == Unit.SURVIVED,
                    "leftCensored", event -> event.from() == 0,
                    "intervalCensored", event -> event.value() >= 0 && event.from() > 0 && event.from() < event.time());
            data.keys().stream()
                    .filter(kinds::containsKey)
                    .forEach(key -> ledger.equal(data.get(key), (double) experiment.units.stream()
                            .flatMap(unit -> unit.events().stream())
                            .filter(kinds.get(key))
                            .count()));
        }
    }

    private void coefficients() {
        Json printed = fit.get("coefficients");
        experiment.truth.values().forEach((name, truth) -> {
            Json coefficient = printed.get(name);
            if (!coefficient.isPresent() && !experiment.fixed().containsKey(name)) {
                ledger.fault(coefficient, "the data was drawn with it");
            }
            if (coefficient.get("estimate").isPresent() && !scenario.has(Level.IGNORED_PACES)) {
                ledger.near(coefficient.get("estimate"), truth, RECOVERY * coefficient.number("se"), Rigour.ROUGH);
            }
        });
        List<String> names = printed.keys();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            double variance = fit.get("covariance").get(i).get(i).number();
            // A coefficient at its limit has no standard error.
            if (variance > 0) {
                ledger.equal(printed.get(name).get("se"), Math.sqrt(variance));
            }
            if (spreads.covers(name)) {
                spreads.check(name, printed.get(name), Math::exp);
            } else {
                estimates.linearBounds(printed.get(name), at -> at.get(name), Scale.PLAIN, profile);
            }
        }
    }

    private void parameters() {
        Schedule.Step use = experiment.use.first();
        for (String name : fit.get("parameters").keys()) {
            Json printed = fit.get("parameters").get(name);
            if (spreads.covers(name + ":intercept")) {
                estimates.estimate(printed, batch -> Math.exp(batch.at.linked(name, use)), Scale.LOG, false);
                spreads.check(name + ":intercept", printed, sd -> sd);
                continue;
            }
            switch (name.replaceAll("\\[.*", "")) {
                case "mu", "start" -> linear(printed, at -> at.linked(name, use), Scale.PLAIN);
                case "correlation" -> linear(printed, at -> Math.tanh(at.linked(name, use)), Scale.FISHER);
                default -> linear(printed, at -> Math.exp(at.linked(name, use)), Scale.LOG);
            }
        }
        for (String name : fit.get("derived").keys()) {
            String rate = name.replace("scale", "rate");
            estimates.check(
                    fit.get("derived").get(name),
                    batch -> Math.exp(batch.at.linked(rate, use) * experiment.mechanism.lifePerLink(batch.at, rate)),
                    Scale.LOG);
        }
    }

    private void linear(Json printed, ToDoubleFunction<Coefficients> quantity, Scale scale) {
        estimates.estimate(printed, batch -> quantity.applyAsDouble(batch.at), scale, false);
        estimates.linearBounds(printed, quantity, scale, profile);
    }

    private void effects() {
        for (Json effect : fit.get("effects").items()) {
            String name = effect.text("coefficient");
            String parameter = name.substring(0, name.lastIndexOf(':'));
            boolean ofLife = !effect.text("name").isEmpty();
            estimates.check(
                    effect,
                    batch -> batch.at.get(name) * (ofLife ? experiment.mechanism.lifePerLink(batch.at, parameter) : 1),
                    Scale.PLAIN);
        }
        if (fit.get("effects").items().isEmpty()
                && !scenario.has(Level.NO_STRESS)
                && !scenario.has(Level.FIXED_ENERGY)) {
            ledger.fault(fit.get("effects"), "it has no activation energy");
        }
        for (Json spread : fit.get("spreads").items()) {
            Sharing sharing = experiment.sharing;
            boolean inner = sharing.isNested()
                    && spread.text("by").equals(sharing.columns().get(1));
            Json sd = fit.get("parameters").get(inner ? sharing.innerSpread() : "sd[" + spread.text("parameter") + "]");
            for (String key : List.of("estimate", "lower", "upper")) {
                double expected = spread.text("isFactor").equals("true") ? Math.exp(sd.number(key)) : sd.number(key);
                ledger.near(spread.get(key), expected, 1e-4 * expected, Rigour.CHECKED);
            }
        }
    }

    private void tests() {
        for (Json test : fit.get("checks").items()) {
            String name = test.text("name");
            if (name.equals("stress-relation")
                    && scenario.has(Level.DESTRUCTIVE)
                    && scenario.has(Level.CONSTANT_TEST)) {
                int slopes = (scenario.has(Level.TWO_STRESSES) ? 2 : 1) - (scenario.has(Level.FIXED_ENERGY) ? 1 : 0);
                ledger.equal(test.get("df"), experiment.conditions.size() - 1 - slopes);
            }
            double statistic = test.number("statistic");
            if (!name.startsWith("limit") && statistic > 0) {
                ledger.near(
                        test.get("pValue"),
                        RegularizedGamma.Q.value(test.number("df") / 2, statistic / 2),
                        1e-6,
                        Rigour.CHECKED);
            }
        }
    }

    private void likelihood(GroupPosterior posterior) {
        if (scenario.experiment().hasPriors()) {
            return;
        }
        // The slices of an interval with causes, and the engine's quadrature, are good to about this.
        ledger.near(fit.get("logLikelihood"), posterior.logLikelihood(), 0.03, Rigour.CHECKED);
        ledger.equal(fit.get("aic"), 2.0 * fit.get("coefficients").keys().size() - 2 * fit.number("logLikelihood"));
        for (Json group : fit.get("groups").items()) {
            // A mode and its curvature stand near the mean and the standard deviation.
            Measured effect = posterior.effectOf(group.text("group"));
            ledger.near(group.get("effect"), effect.value(), 0.4 * effect.noise() + 1e-6, Rigour.ROUGH);
            ledger.near(group.get("sd"), effect.noise(), 0.25 * effect.noise() + 1e-6, Rigour.ROUGH);
        }
    }
}
