package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Units that each keep to a smooth curve, read many times or once. */
final class Paths extends Wear {
    private final boolean destructive;
    private final boolean logged;
    private final boolean saturates;

    Paths(Set<Level> levels) {
        super(levels);
        destructive = levels.contains(Level.DESTRUCTIVE);
        logged = levels.contains(Level.LOG_RESPONSE);
        saturates = levels.contains(Level.SATURATING);
    }

    @Override
    String name() {
        return saturates ? "saturating-path" : "linear-path";
    }

    @Override
    public List<String> accelerated() {
        return List.of("rate");
    }

    @Override
    public String spread() {
        return "noise";
    }

    @Override
    Map<String, Double> others(double clock) {
        double noise = (destructive ? 0.35 : 0.15) / (logged ? START : 1);
        Map<String, Double> others = new HashMap<>(Map.of("start", response(START), "noise", Math.log(noise)));
        if (saturates) {
            others.put("span", Math.log(7));
        }
        return others;
    }

    @Override
    double lifeWear() {
        return saturates ? 0.6 : response(START) - response(LEVEL);
    }

    @Override
    public Scale paper() {
        return Scale.PROBIT;
    }

    private double response(double reading) {
        return logged ? Math.log(reading) : reading;
    }

    private double reading(double response) {
        return logged ? Math.exp(response) : response;
    }

    /** The reading at which a unit with this start has failed. */
    private double limit(double ownStart, double meanStart) {
        if (levels.contains(Level.FAILURE_LEVEL)) {
            return LEVEL;
        }
        if (levels.contains(Level.FAILURE_SHARE)) {
            return SHARE * reading(destructive ? meanStart : ownStart);
        }
        return reading(ownStart) - threshold(levels);
    }

    @Override
    public Cohort under(Coefficients at, Schedule schedule) {
        Exposure exposure = exposure(at, schedule);
        double power = at.positive("power", 1);
        double span = at.positive("span");
        double meanStart = at.get("start:intercept");
        double ownNoise = destructive ? at.positive("noise") : 0;
        return (effects, uniform, seed) -> {
            double start = meanStart + effects.start();
            double offset = destructive ? ownNoise * Scale.normalQuantile(uniform) : 0;
            double fall = Math.max(0, start + offset - response(limit(start, meanStart)));
            double wear = saturates ? -Math.log1p(-Math.min(1, fall / span)) : fall;
            return new double[] {exposure.timeOf(Math.pow(wear * Math.exp(-effects.pace()), 1 / power))};
        };
    }

    @Override
    public Cohort after(Unit unit, Coefficients at) {
        Cohort whole = under(at, unit.schedule());
        return (effects, uniform, seed) -> new double[] {
            Math.max(0, whole.lives(effects, uniform, seed)[0] - unit.last().time())
        };
    }

    private ToDoubleFunction<Effects> path(Coefficients at, Schedule schedule, double time) {
        double typical = Math.pow(exposure(at, schedule).by(time), at.positive("power", 1));
        double start = at.get("start:intercept");
        double span = at.positive("span");
        return effects -> {
            double wear = typical * Math.exp(effects.pace());
            return start + effects.start() - (saturates ? -span * Math.expm1(-wear) : wear);
        };
    }

    @Override
    public Unit test(Unit unit, Coefficients at, Effects effects, double length, RandomGenerator random) {
        int first = destructive ? random.nextInt(1, READINGS + 1) : 0;
        List<Unit.Event> readings = new ArrayList<>();
        for (int i = first; i <= (destructive ? first : READINGS); i++) {
            double time = length * i / READINGS;
            double noise = at.positive("noise") * random.nextGaussian();
            readings.add(Unit.Event.at(
                    time, reading(path(at, unit.schedule(), time).applyAsDouble(effects) + noise)));
        }
        return unit.seen(0, readings);
    }

    @Override
    public ToDoubleFunction<Effects> logLikelihood(Unit unit, Coefficients at) {
        double noise = at.positive("noise");
        List<ToDoubleFunction<Effects>> path = unit.events().stream()
                .map(event -> path(at, unit.schedule(), event.time()))
                .toList();
        return effects -> {
            double sum = 0;
            for (int i = 0; i < path.size(); i++) {
                double response = response(unit.events().get(i).value());
                sum += Scale.logNormalDensity(response - path.get(i).applyAsDouble(effects), noise)
                        - (logged ? response : 0);
            }
            return sum;
        };
    }
}
