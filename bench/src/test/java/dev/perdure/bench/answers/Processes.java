package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/** Wear that adds up independent increments. Every step of a simulation lies within one stress. */
final class Processes extends Wear {
    private static final int STEPS_IN_A_LIFE = 40;
    private static final int MOST_STEPS = 700;

    private final Level kind;

    /** A stretch of time, with the change in rate × clock and in the clock itself. */
    private record Stretch(double from, double to, double wear, double clock) {}

    Processes(Set<Level> levels, Level kind) {
        super(levels);
        this.kind = kind;
    }

    @Override
    String name() {
        return kind.label() + "-process";
    }

    @Override
    public List<String> accelerated() {
        return List.of(kind == Level.GAMMA ? "shape" : "drift");
    }

    @Override
    public String spread() {
        return switch (kind) {
            case GAMMA -> "scale";
            case WIENER -> "sigma";
            default -> "lambda";
        };
    }

    @Override
    Map<String, Double> others(double clock) {
        double spread =
                switch (kind) {
                    case GAMMA -> threshold(levels) / lifeWear();
                    case WIENER -> 0.8 / Math.sqrt(clock);
                    default -> 18 / (clock * clock);
                };
        return Map.of(spread(), Math.log(spread));
    }

    @Override
    double lifeWear() {
        return kind == Level.GAMMA ? 12 : threshold(levels);
    }

    @Override
    public Scale paper() {
        return Scale.LOG_LOG;
    }

    private static Stretch stretch(Exposure exposure, double power, double from, double to) {
        double wear = Math.pow(exposure.by(to), power) - Math.pow(exposure.by(from), power);
        return new Stretch(from, to, wear, Math.pow(to, power) - Math.pow(from, power));
    }

    private double increment(Stretch step, double pace, double spread, RandomGenerator random) {
        double wear = step.wear() * pace;
        return switch (kind) {
            case GAMMA -> spread * gamma(wear, random);
            case WIENER -> wear + spread * Math.sqrt(step.clock()) * random.nextGaussian();
            default -> inverseGaussian(wear, spread * step.clock() * step.clock(), random);
        };
    }

    /** Marsaglia and Tsang's method, from a shape that is one higher. */
    private static double gamma(double shape, RandomGenerator random) {
        double boost = Math.exp(-random.nextExponential() / shape);
        double d = shape + 2.0 / 3;
        while (true) {
            double z = random.nextGaussian();
            double root = 1 + z / Math.sqrt(9 * d);
            double cube = root * root * root;
            if (cube > 0 && -random.nextExponential() < z * z / 2 + d * (1 - cube + Math.log(cube))) {
                return d * cube * boost;
            }
        }
    }

    /** Michael, Schucany and Haas's method. */
    private static double inverseGaussian(double mean, double shape, RandomGenerator random) {
        double z = random.nextGaussian();
        double half = mean * z * z / (2 * shape);
        double ratio = 1 + half + Math.sqrt(half * (half + 2));
        return random.nextDouble() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
    }

    @Override
    public Cohort under(Coefficients at, Schedule schedule) {
        return from(at, schedule, 0, threshold(levels));
    }

    @Override
    public Cohort after(Unit unit, Coefficients at) {
        return from(at, unit.schedule(), unit.last().time(), unit.last().value() - LEVEL);
    }

    private Cohort from(Coefficients at, Schedule schedule, double age, double margin) {
        double spread = at.positive(spread());
        List<Stretch> steps = steps(at, schedule, age, kind == Level.GAMMA ? margin / spread : margin);
        return (effects, uniform, seed) -> {
            double pace = Math.exp(effects.pace());
            double left = margin;
            SplittableRandom streams = new SplittableRandom(seed);
            for (Stretch step : steps) {
                // A stream for each step keeps a unit's luck the same at other coefficients.
                SplittableRandom random = new SplittableRandom(streams.nextLong());
                double next = left - increment(step, pace, spread, random);
                if (next <= 0 || touched(left, next, spread * spread * step.clock(), random)) {
                    return new double[] {step.from() + uniform * (step.to() - step.from()) - age};
                }
                left = next;
            }
            return new double[] {Double.POSITIVE_INFINITY};
        };
    }

    /** Whether a Brownian bridge crossed and came back. */
    private boolean touched(double before, double after, double variance, RandomGenerator random) {
        return kind == Level.WIENER && random.nextExponential() > 2 * before * after / variance;
    }

    /** Steps that are short against the time so far, and against the time in which the margin is used up. */
    private List<Stretch> steps(Coefficients at, Schedule schedule, double age, double wear) {
        Exposure exposure = exposure(at, schedule);
        double power = at.positive("power", 1);
        double atEnd = Math.pow(Math.pow(exposure.by(age), power) + wear, 1 / power);
        double shortest = (atEnd - exposure.by(age)) / STEPS_IN_A_LIFE;
        double typical = exposure.timeOf(atEnd) - age;
        List<Stretch> steps = new ArrayList<>();
        double time = age;
        int most = schedule.repeats() ? 4 * MOST_STEPS : MOST_STEPS;
        while (steps.size() < most && time < age + 300 * typical) {
            double aged = exposure.by(time);
            double growth = (aged - exposure.by(age)) / STEPS_IN_A_LIFE;
            double end = Math.min(exposure.timeOf(aged + Math.max(shortest, growth)), schedule.nextChange(time));
            steps.add(stretch(exposure, power, time, end));
            time = end;
        }
        return steps;
    }

    @Override
    public Unit test(Unit unit, Coefficients at, Effects effects, double length, RandomGenerator random) {
        Exposure exposure = exposure(at, unit.schedule());
        List<Unit.Event> readings = new ArrayList<>(List.of(Unit.Event.at(0, START)));
        double value = START;
        double time = 0;
        for (int i = 1; i <= READINGS; i++) {
            double reading = length * i / READINGS;
            while (time < reading * (1 - 1e-12)) {
                double end = Math.min(reading, unit.schedule().nextChange(time));
                Stretch step = stretch(exposure, at.positive("power", 1), time, end);
                value -= increment(step, Math.exp(effects.pace()), at.positive(spread()), random);
                time = end;
            }
            readings.add(Unit.Event.at(reading, value));
        }
        return unit.seen(0, readings);
    }

    @Override
    public ToDoubleFunction<Effects> logLikelihood(Unit unit, Coefficients at) {
        Exposure exposure = exposure(at, unit.schedule());
        double spread = at.positive(spread());
        List<Unit.Event> readings = unit.events();
        List<Stretch> gaps = IntStream.range(1, readings.size())
                .mapToObj(i -> stretch(
                        exposure,
                        at.positive("power", 1),
                        readings.get(i - 1).time(),
                        readings.get(i).time()))
                .toList();
        if (kind == Level.INVERSE_GAUSSIAN
                && gaps.stream().anyMatch(gap -> unit.schedule().nextChange(gap.from()) < gap.to() * (1 - 1e-9))) {
            return effects -> Double.NaN;
        }
        return effects -> IntStream.range(0, gaps.size())
                .mapToDouble(i -> logDensity(
                        readings.get(i).value() - readings.get(i + 1).value(),
                        gaps.get(i).wear() * Math.exp(effects.pace()),
                        gaps.get(i).clock(),
                        spread))
                .sum();
    }

    private double logDensity(double x, double wear, double clock, double spread) {
        return switch (kind) {
            case GAMMA -> wear * Math.log(x / spread) - Math.log(x) - x / spread - LogGamma.value(wear);
            case WIENER -> Scale.logNormalDensity(x - wear, spread * Math.sqrt(clock));
            default -> Scale.logNormalDensity(x - wear, wear * Math.sqrt(x / spread) / clock) + Math.log(wear / x);
        };
    }
}
