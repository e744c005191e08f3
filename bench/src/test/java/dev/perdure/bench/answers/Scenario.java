package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An experiment as a user would write it down: a study and its data file.
 *
 * @param age of the unit that is asked about
 * @param times at which shares or repairs are asked for
 * @param timeUnit every time is written as so many times its value
 * @param asProfiles whether constant stresses are written as profiles
 */
record Scenario(Experiment experiment, double age, List<Double> times, double timeUnit, boolean asProfiles) {
    static final List<Double> QUANTILES = List.of(0.1, 0.5);
    static final int PERIODS = 3;
    static final double COST = 25;
    static final double CONFIDENCE = 0.95;

    /** Asks about the times at which units truly fail. */
    static Scenario of(Experiment experiment) {
        if (experiment.has(Level.REPAIRS) || experiment.has(Level.NEVER_REACHED)) {
            double length = experiment.length;
            return new Scenario(
                    experiment,
                    experiment.has(Level.AGED) ? length / 2 : 0,
                    List.of(0.73 * length, 2.31 * length),
                    1,
                    false);
        }
        Batch batch = new Batch(experiment, experiment.truth, 0, 1000);
        double age = experiment.has(Level.AGED)
                ? Math.rint(batch.lives(experiment.use, 0).quantile(0.2))
                : 0;
        Sample lives = batch.lives(experiment.use, age);
        return new Scenario(experiment, age, List.of(lives.quantile(0.12), lives.quantile(0.4)), 1, false);
    }

    Scenario inTimeUnit(double factor) {
        return new Scenario(experiment, age, times, factor, asProfiles);
    }

    Scenario withProfiles() {
        return new Scenario(experiment, age, times, timeUnit, true);
    }

    boolean has(Level level) {
        return experiment.has(level);
    }

    double periodLength() {
        return experiment.length / 5;
    }

    /** About that of a true system at twice the test's age. */
    double targetMtbf() {
        List<Failures.Hazard> hazards = ((Failures) experiment.mechanism).hazards(experiment.truth, experiment.use);
        double length = experiment.length;
        return 2
                * length
                / (Failures.total(hazards, 3 * length, Effects.NONE) - Failures.total(hazards, length, Effects.NONE));
    }

    private boolean isWear() {
        return experiment.mechanism instanceof Wear;
    }

    private boolean testsProfiles() {
        return asProfiles || !has(Level.CONSTANT_TEST);
    }

    private String chosen(String feature) {
        return experiment.levels.stream()
                .filter(level -> level.feature.equals(feature))
                .findFirst()
                .orElseThrow()
                .label();
    }

    Map<String, Object> study() {
        Map<String, Object> study = new TreeMap<>();
        study.put("model", experiment.mechanism.model());
        study.put("data", roles());
        study.put("times", times.stream().map(time -> time * timeUnit).toList());
        if (!has(Level.REPAIRS)) {
            study.put("quantiles", QUANTILES);
        } else {
            study.put("targetMtbf", targetMtbf() * timeUnit);
        }
        if (age > 0) {
            study.put("age", age * timeUnit);
        }
        study.put("sided", chosen("sides").replace("-sided", ""));
        study.put("threads", 1);
        if (!has(Level.WALD)) {
            study.putAll(Map.of("intervals", chosen("bounds"), "resamples", 100));
        }
        if (has(Level.FORECAST)) {
            study.put("forecast", Map.of("periods", PERIODS, "length", periodLength() * timeUnit, "cost", COST));
        }
        Stream.of(stresses(), random(), known(), failure()).forEach(study::putAll);
        return study;
    }

    private Map<String, Object> stresses() {
        if (has(Level.NO_STRESS)) {
            return Map.of();
        }
        Map<String, Object> profiles = new TreeMap<>();
        for (int i = 0; testsProfiles() && i < experiment.conditions.size(); i++) {
            profiles.put("test" + i, profile(experiment.conditions.get(i)));
        }
        Map<String, Object> keys = new TreeMap<>();
        keys.put(
                "stresses",
                has(Level.TWO_STRESSES)
                        ? Map.of("celsius", "arrhenius", "volts", "power")
                        : Map.of("celsius", "arrhenius"));
        keys.put("use", condition(experiment.use.first()));
        if (asProfiles || !experiment.use.isConstant()) {
            profiles.put("service", profile(experiment.use));
            keys.put("use", Map.of("profile", "service"));
        }
        if (!profiles.isEmpty()) {
            keys.put("profiles", profiles);
        }
        return keys;
    }

    Map<String, Object> condition(Schedule.Step step) {
        Map<String, Object> condition = new TreeMap<>(Map.of("celsius", step.celsius()));
        if (has(Level.TWO_STRESSES)) {
            condition.put("volts", step.volts());
        }
        return condition;
    }

    private Map<String, Object> profile(Schedule schedule) {
        List<Object> steps = new ArrayList<>();
        for (Schedule.Step step :
                schedule.isConstant() ? List.of(schedule.first(), schedule.first()) : schedule.steps()) {
            Map<String, Object> written = condition(step);
            written.put("for", timeUnit * (schedule.isConstant() ? experiment.length / 3 : step.length()));
            steps.add(written);
        }
        return Map.of("repeat", schedule.repeats(), "steps", steps);
    }

    private Map<String, Object> random() {
        Sharing sharing = experiment.sharing;
        if (has(Level.NO_GROUPS) || sharing.columns().isEmpty()) {
            return Map.of();
        }
        Object by = has(Level.NESTED) ? sharing.columns() : sharing.columns().get(0);
        return Map.of("random", Map.of("by", by, "affects", sharing.parameters()));
    }

    private Map<String, Object> known() {
        if (has(Level.PRIOR)) {
            String parameter = experiment.mechanism.spread();
            double value = experiment.truth.positive(parameter);
            return Map.of("priors", withSpreads(parameter, List.of(value / 1.4, value * 1.5)));
        }
        if (has(Level.ENERGY_PRIOR)) {
            return Map.of(
                    "priors",
                    withSpreads("energy:celsius", List.of(Experiment.ENERGY - 0.1, Experiment.ENERGY + 0.12)));
        }
        Map<String, Object> fixed = new TreeMap<>(Map.of("energy:celsius", Experiment.ENERGY));
        experiment.fixedPowers().forEach(parameter -> fixed.put(parameter, experiment.truth.positive(parameter)));
        return has(Level.FIXED_ENERGY) ? Map.of("fixed", fixed) : Map.of();
    }

    /** A spread that may be 0, or a span that may be endless, has no posterior without a range of its own. */
    private Map<String, Object> withSpreads(String name, List<Double> range) {
        Map<String, Object> priors = new TreeMap<>(Map.of(name, range));
        experiment.truth.values().forEach((coefficient, value) -> {
            if (coefficient.startsWith("sd[") || coefficient.startsWith("span")) {
                priors.put(coefficient.replace(":intercept", ""), List.of(Math.exp(value) / 2, Math.exp(value) * 2));
            }
        });
        return priors;
    }

    private Map<String, Object> failure() {
        if (has(Level.FAILURE_LEVEL)) {
            return Map.of("failureLevel", Wear.LEVEL);
        }
        if (has(Level.FAILURE_SHARE)) {
            return Map.of("failureShare", Wear.SHARE);
        }
        return isWear() ? Map.of("threshold", Wear.threshold(experiment.levels)) : Map.of();
    }

    private Map<String, Object> roles() {
        Map<String, Object> roles = new TreeMap<>(Map.of("file", "data.csv", "profile", "none"));
        Unit first = experiment.units.get(0);
        rows(first).get(0).keySet().stream()
                .filter(column -> !List.of("lot", "rig", "celsius", "volts").contains(column))
                .forEach(column -> roles.put(column, column));
        if (isWear()) {
            roles.put("direction", "down");
        }
        if (has(Level.REPAIRS) || has(Level.DESTRUCTIVE)) {
            roles.put("layout", chosen("data"));
        }
        return roles;
    }

    String data() {
        List<Map<String, Object>> rows =
                experiment.units.stream().flatMap(unit -> rows(unit).stream()).toList();
        return Stream.<Collection<?>>concat(
                        Stream.of(rows.get(0).keySet()), rows.stream().map(Map::values))
                .map(cells -> cells.stream().map(String::valueOf).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private List<Map<String, Object>> rows(Unit unit) {
        if (has(Level.REPAIRS)) {
            return new RepairLog(this, unit)
                    .rows().stream().map(own -> row(unit, own)).toList();
        }
        return unit.events().stream()
                .map(event -> row(
                        unit,
                        isWear()
                                ? new TreeMap<>(Map.of("time", event.time() * timeUnit, "value", event.value()))
                                : outcome(unit, event)))
                .toList();
    }

    private Map<String, Object> row(Unit unit, Map<String, Object> cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        if (!has(Level.LIVES) && !has(Level.DESTRUCTIVE)) {
            row.put("unit", unit.in("unit"));
        }
        row.put("lot", unit.in("lot"));
        experiment.sharing.columns().forEach(column -> row.put(column, unit.in(column)));
        row.putAll(cells);
        if (testsProfiles()) {
            row.put("profile", "test" + Math.max(0, experiment.conditions.indexOf(unit.schedule())));
        } else if (!has(Level.NO_STRESS)) {
            row.putAll(condition(unit.schedule().first()));
        }
        return row;
    }

    Map<String, Object> outcome(Unit unit, Unit.Event event) {
        boolean failed = event.value() != Unit.SURVIVED;
        Map<String, Object> cells = new TreeMap<>();
        if (has(Level.INSPECTED)) {
            cells.put("from", event.from() * timeUnit);
            cells.put("to", failed ? event.time() * timeUnit : "");
        } else {
            cells.put("time", event.time() * timeUnit);
            cells.put("status", failed ? "failed" : "censored");
        }
        if (has(Level.LATE_ENTRY)) {
            cells.put("entry", unit.entry() * timeUnit);
        }
        if (has(Level.CAUSES)) {
            cells.put("cause", failed ? Failures.CAUSES.get((int) event.value()) : "");
        }
        return cells;
    }
}
