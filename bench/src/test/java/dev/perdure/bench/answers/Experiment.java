package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** A product with known coefficients, the data of one test of it, and its life in use. */
final class Experiment {
    static final double ENERGY = 0.5;
    static final double MIDDLE = 105;
    static final double VOLTS = 10;
    private static final int LOTS = 6;
    private static final int UNAGED = 16;

    final Set<Level> levels;
    final Mechanism mechanism;
    final Sharing sharing;
    final Coefficients truth;
    final List<Schedule> conditions;
    final Schedule use;
    final List<Unit> units = new ArrayList<>();

    /** Of the test. */
    final double length;

    Experiment(Set<Level> levels, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        this.levels = levels;
        Level kind = levels.iterator().next();
        mechanism = mechanism(kind, random);
        sharing = Sharing.of(levels, mechanism.accelerated().get(0));
        length = 120 * random.nextInt(1, 40);
        double life = length
                * switch (kind) {
                    case LIVES -> 0.7;
                    case REPAIRS -> 0.4;
                    default -> random.nextDouble(1, 1.4);
                };
        truth = truth(life);
        conditions = conditions();
        use = use(life * random.nextDouble(0.85, 1.15), kind.isProcess() ? 10 : 25);
        test(LOTS * unitsInALot(), random);
    }

    boolean has(Level level) {
        return levels.contains(level);
    }

    /** An energy can be fixed only with any power of time that stands between it and the slope. */
    List<String> fixedPowers() {
        if (has(Level.FIXED_ENERGY) && has(Level.CAUSES)) {
            return List.of("shape[A]", "shape[B]");
        }
        return has(Level.FIXED_ENERGY) && has(Level.POWER_CLOCK) ? List.of("power") : List.of();
    }

    /** The coefficients that the study fixes. */
    Map<String, Double> fixed() {
        Map<String, Double> fixed = new TreeMap<>(truth.values());
        fixed.keySet()
                .removeIf(name -> !(has(Level.FIXED_ENERGY) && name.endsWith(":celsius"))
                        && !fixedPowers().contains(name.replace(":intercept", "")));
        return fixed;
    }

    /** The bootstrap allows for a spread that the model, and so its covariance, ignores. */
    boolean hasRobustBounds() {
        return has(Level.BOOTSTRAP) && has(Level.IGNORED_PACES);
    }

    boolean hasPriors() {
        return has(Level.PRIOR) || has(Level.ENERGY_PRIOR);
    }

    /** Bounds that refit or sample get a small test. */
    private int unitsInALot() {
        boolean small = hasPriors() || !has(Level.WALD);
        if (has(Level.LIVES) || has(Level.DESTRUCTIVE)) {
            return small
                    ? Math.max(6, 3 * conditions.size())
                            * mechanism.accelerated().size()
                    : 24;
        }
        return small ? Math.max(2, conditions.size()) : Math.max(4, 2 * conditions.size());
    }

    private Mechanism mechanism(Level kind, RandomGenerator random) {
        return switch (kind) {
            case LIVES, REPAIRS -> new Failures(levels, random);
            case PATHS, DESTRUCTIVE -> new Paths(levels);
            default -> new Processes(levels, kind);
        };
    }

    private Coefficients truth(double life) {
        Map<String, Double> values = new TreeMap<>();
        mechanism.intercepts(life).forEach((parameter, value) -> values.put(parameter + ":intercept", value));
        Coefficients truth = new Coefficients(values);
        double energy = ENERGY;
        for (String parameter : has(Level.NO_STRESS) ? List.<String>of() : mechanism.accelerated()) {
            double perLife = 1 / mechanism.lifePerLink(truth, parameter);
            double exponent = has(Level.TWO_STRESSES) ? -0.7 : 0;
            values.put(parameter + ":celsius", energy * perLife);
            if (exponent != 0) {
                values.put(parameter + ":volts", exponent * perLife);
            }
            double atMiddle = energy * Coefficients.arrhenius(MIDDLE) + exponent * Math.log(VOLTS);
            values.merge(parameter + ":intercept", -atMiddle * perLife, Double::sum);
            // Causes differ in their energy, unless the study says that there is one.
            energy -= has(Level.FIXED_ENERGY) || has(Level.ENERGY_PRIOR) ? 0 : 0.15;
        }
        addSpreads(
                values,
                Math.abs(mechanism.lifePerLink(truth, mechanism.accelerated().get(0))));
        return truth;
    }

    private void addSpreads(Map<String, Double> values, double lifePerLink) {
        double ofStart = has(Level.LOG_RESPONSE) ? 0.04 : 0.4;
        for (String parameter : sharing.parameters()) {
            values.put(
                    "sd[" + parameter + "]:intercept",
                    Math.log(parameter.equals("start") ? ofStart : 0.35 / lifePerLink));
        }
        if (sharing.isNested()) {
            values.put(sharing.innerSpread() + ":intercept", Math.log(0.3 / lifePerLink));
        }
        if (sharing.parameters().size() == 2) {
            values.put(sharing.correlation() + ":intercept", 0.3);
        }
    }

    private List<Schedule> conditions() {
        if (has(Level.NO_STRESS)) {
            return List.of(Schedule.constant(MIDDLE, VOLTS));
        }
        List<Schedule> all =
                new ArrayList<>(List.of(condition(85, VOLTS), condition(MIDDLE, VOLTS), condition(125, VOLTS)));
        if (has(Level.TWO_STRESSES)) {
            all.add(condition(95, 2 * VOLTS));
        }
        return all;
    }

    private Schedule condition(double celsius, double volts) {
        if (has(Level.STEPPED_TEST)) {
            return Schedule.of(false, volts, length / 2, celsius, length / 2, celsius + (celsius > MIDDLE ? -15 : 15));
        }
        if (has(Level.CYCLED_TEST)) {
            return Schedule.of(true, volts, length / 20, celsius + 10, length / 15, celsius - 15);
        }
        return Schedule.constant(celsius, volts);
    }

    /** Profiles change where lives end, since that is where a shortcut shows. The life is that at the middle stress. */
    private Schedule use(double life, int cycles) {
        if (has(Level.STEPPED_USE)) {
            return Schedule.of(false, VOLTS, Math.rint(0.55 * life), MIDDLE, Math.rint(life), 55);
        }
        if (has(Level.SEASONS)) {
            return Schedule.of(true, VOLTS, Math.rint(0.45 * life), MIDDLE, Math.rint(1.5 * life), 45);
        }
        if (has(Level.DUTY_CYCLE)) {
            return Schedule.of(true, VOLTS, life / cycles / 2, MIDDLE, 2 * life / cycles, 50);
        }
        return Schedule.constant(has(Level.NO_STRESS) ? MIDDLE : 75, VOLTS);
    }

    private void test(int count, RandomGenerator random) {
        Map<String, double[]> luck = new HashMap<>();
        Function<String, double[]> normals = group ->
                luck.computeIfAbsent(group, name -> new double[] {random.nextGaussian(), random.nextGaussian()});
        // Units that are read as new stand at room temperature, which is no level of the test.
        for (int i = 0; i < count + (has(Level.DESTRUCTIVE) ? UNAGED : 0); i++) {
            Schedule schedule = i < count ? conditions.get(i / LOTS % conditions.size()) : Schedule.constant(23, VOLTS);
            Unit unit = new Unit(i, i % LOTS, random.nextInt(2), schedule, 0, List.of());
            Effects effects = has(Level.IGNORED_PACES) ? new Effects(0.5 * random.nextGaussian(), 0) : Effects.NONE;
            if (!sharing.columns().isEmpty()) {
                double[] outer = normals.apply(unit.in(sharing.columns().get(0)));
                double second = sharing.isNested()
                        ? normals.apply(unit.in(sharing.columns().get(1)))[0]
                        : outer[1];
                effects = sharing.law(truth).apply(outer[0], second);
            }
            units.add(mechanism.test(unit, truth, effects, i < count ? length : 0, random));
        }
    }
}
