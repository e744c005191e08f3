package dev.perdure.bench.answers;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Readings that fall from about {@link #START}, at a rate that stress moves. */
abstract class Wear implements Mechanism {
    static final double START = 10;
    static final double LEVEL = 7;
    static final double SHARE = LEVEL / START;
    static final int READINGS = 6;
    private static final double POWER = 0.7;

    final Set<Level> levels;

    Wear(Set<Level> levels) {
        this.levels = levels;
    }

    static double threshold(Set<Level> levels) {
        return levels.contains(Level.NEVER_REACHED) ? 9 : START - LEVEL;
    }

    abstract String name();

    @Override
    public Map<String, Object> model() {
        Map<String, Object> model = new HashMap<>(Map.of("name", name()));
        if (levels.contains(Level.POWER_CLOCK)) {
            model.put("time", "power");
        }
        if (levels.contains(Level.LOG_RESPONSE)) {
            model.put("response", "log");
        }
        return model;
    }

    @Override
    public double lifePerLink(Coefficients at, String parameter) {
        return -1 / at.positive("power", 1);
    }

    /** The intercepts other than the rate's and the power's, where this much time passes on the clock in a life. */
    abstract Map<String, Double> others(double clock);

    /** Rate × clock at the end of a typical life. */
    abstract double lifeWear();

    @Override
    public Map<String, Double> intercepts(double life) {
        boolean powered = levels.contains(Level.POWER_CLOCK);
        double clock = powered ? Math.pow(life, POWER) : life;
        Map<String, Double> intercepts = new HashMap<>(others(clock));
        intercepts.put(accelerated().get(0), Math.log(lifeWear() / clock));
        if (powered) {
            intercepts.put("power", Math.log(POWER));
        }
        return intercepts;
    }

    /** Its value to the clock's power is rate × clock. */
    Exposure exposure(Coefficients at, Schedule schedule) {
        double power = at.positive("power", 1);
        return new Exposure(schedule, step -> Math.exp(at.linked(accelerated().get(0), step) / power));
    }
}
