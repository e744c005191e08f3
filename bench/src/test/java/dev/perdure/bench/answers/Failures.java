package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Units that fail once, or systems that are repaired to what they were just before. */
final class Failures implements Mechanism {
    static final List<String> CAUSES = List.of("A", "B");
    static final int INSPECTIONS = 8;

    /** Far beyond any bound on claims. A draw of a spread that is barely known can give a system no end of repairs. */
    private static final int MOST_REPAIRS = 1000;

    private final LifeLaw law;
    private final Set<Level> levels;
    private final boolean repaired;

    /** One cause under one schedule. A random effect multiplies its exposure by exp(gain × effect). */
    record Hazard(LifeLaw law, Exposure exposure, double form, double gain) {
        double by(double time, Effects effects) {
            return time == 0 ? 0 : law.hazard(exposure.by(time) * Math.exp(gain * effects.pace()), form);
        }

        double timeOf(double hazard, Effects effects) {
            return exposure.timeOf(law.exposure(hazard, form) * Math.exp(-gain * effects.pace()));
        }

        double rate(double time, Effects effects) {
            double plain = exposure.by(time);
            double x = plain * Math.exp(gain * effects.pace());
            double perLog = (law.hazard(x * (1 + 1e-5), form) - law.hazard(x * (1 - 1e-5), form)) / 2e-5;
            return perLog * exposure.paceAt(time) / plain;
        }
    }

    Failures(Set<Level> levels, RandomGenerator random) {
        this.levels = levels;
        repaired = levels.contains(Level.REPAIRS);
        LifeLaw plain = repaired ? LifeLaw.WEIBULL : LifeLaw.values()[random.nextInt(3)];
        LifeLaw oneCause = levels.contains(Level.OUTSIDE_MODEL) ? LifeLaw.OUTSIDE : plain;
        law = levels.contains(Level.CAUSES) ? LifeLaw.COMPETING : oneCause;
    }

    @Override
    public Map<String, Object> model() {
        return Map.of("name", law.model);
    }

    @Override
    public List<String> accelerated() {
        return switch (law) {
            case COMPETING -> List.of("rate[A]", "rate[B]");
            case LOGNORMAL -> List.of("mu");
            default -> List.of("scale");
        };
    }

    @Override
    public String spread() {
        return formOf(accelerated().get(0));
    }

    private String formOf(String parameter) {
        return law == LifeLaw.LOGNORMAL
                ? "sigma"
                : parameter.replace("rate", "shape").replace("scale", "shape");
    }

    @Override
    public double lifePerLink(Coefficients at, String parameter) {
        return law == LifeLaw.COMPETING ? -1 / at.positive(formOf(parameter)) : 1;
    }

    @Override
    public Map<String, Double> intercepts(double life) {
        double log = Math.log(life);
        return switch (law) {
            case COMPETING ->
                Map.of(
                        "rate[A]",
                        -1.5 * (log + 0.2),
                        "shape[A]",
                        Math.log(1.5),
                        "rate[B]",
                        -3 * (log + 0.2),
                        "shape[B]",
                        Math.log(3));
            case LOGNORMAL -> Map.of("mu", log, "sigma", Math.log(0.6));
            case LOGLOGISTIC -> Map.of("scale", log, "shape", Math.log(4));
            case OUTSIDE -> Map.of("scale", log + 0.4, "shape", Math.log(repaired ? 0.9 : 2));
            case WEIBULL -> Map.of("scale", log, "shape", Math.log(repaired ? 1.4 : 2));
        };
    }

    @Override
    public Scale paper() {
        return law.paper;
    }

    List<Hazard> hazards(Coefficients at, Schedule schedule) {
        List<Hazard> hazards = new ArrayList<>();
        for (String parameter : accelerated()) {
            double gain = -lifePerLink(at, parameter);
            Exposure exposure = new Exposure(schedule, step -> Math.exp(gain * at.linked(parameter, step)));
            hazards.add(new Hazard(law, exposure, at.positive(formOf(parameter)), hazards.isEmpty() ? gain : 0));
        }
        return hazards;
    }

    @Override
    public Cohort under(Coefficients at, Schedule schedule) {
        return from(0, hazards(at, schedule));
    }

    @Override
    public Cohort after(Unit unit, Coefficients at) {
        return from(unit.last().time(), hazards(at, unit.schedule()));
    }

    private static Cohort from(double age, List<Hazard> hazards) {
        return (effects, uniform, seed) -> {
            double[] lives = new double[hazards.size()];
            for (int cause = 0; cause < lives.length; cause++) {
                double chance = cause == 0 ? uniform : new SplittableRandom(seed + cause).nextDouble();
                Hazard hazard = hazards.get(cause);
                lives[cause] = hazard.timeOf(hazard.by(age, effects) - Math.log1p(-chance), effects) - age;
            }
            return lives;
        };
    }

    /** The failures of a unit between two ages, and then its survival if it is still in service. */
    List<Unit.Event> run(List<Hazard> hazards, Effects effects, double from, double to, RandomGenerator random) {
        List<Unit.Event> events = new ArrayList<>();
        double age = from;
        while (repaired ? events.size() < MOST_REPAIRS : events.isEmpty()) {
            double[] lives = from(age, hazards).lives(effects, random.nextDouble(), random.nextLong());
            int cause = lives[0] <= lives[lives.length - 1] ? 0 : 1;
            age += lives[cause];
            if (age > to) {
                events.add(Unit.Event.at(to, Unit.SURVIVED));
                break;
            }
            events.add(Unit.Event.at(age, cause));
        }
        return events;
    }

    @Override
    public Unit test(Unit unit, Coefficients at, Effects effects, double length, RandomGenerator random) {
        double entry = levels.contains(Level.LATE_ENTRY) && random.nextBoolean() ? random.nextDouble(0.3) * length : 0;
        double end = levels.contains(Level.CENSORED) ? random.nextDouble(0.5, 1.2) * length : length;
        // A forecast needs survivors.
        if (!repaired && levels.contains(Level.COMPLETE) && !levels.contains(Level.FORECAST)) {
            end = Double.POSITIVE_INFINITY;
        }
        List<Unit.Event> events = run(hazards(at, unit.schedule()), effects, entry, end, random);
        if (repaired) {
            return unit.seen(
                    entry,
                    events.stream()
                            .flatMap(event -> logged(event, length))
                            .sorted(Comparator.comparingDouble(Unit.Event::time))
                            .toList());
        }
        Unit.Event first = events.get(0);
        if (levels.contains(Level.INSPECTED) && first.value() != Unit.SURVIVED) {
            events = List.of(inspected(first, length));
        }
        return unit.seen(entry, events);
    }

    private static Unit.Event inspected(Unit.Event failure, double length) {
        double gap = length / INSPECTIONS;
        double before = Math.floor(failure.time() / gap);
        return new Unit.Event(before * gap, (before + 1) * gap, failure.value());
    }

    /** What a log holds of an event. Windows leave out the second quarter of the test. */
    private Stream<Unit.Event> logged(Unit.Event event, double length) {
        if (levels.contains(Level.INSPECTED) && event.value() != Unit.SURVIVED) {
            return Stream.of(inspected(event, length));
        }
        if (!levels.contains(Level.WINDOWS)) {
            return Stream.of(event);
        }
        Unit.Event pause = new Unit.Event(length / 4, length / 2, Unit.PAUSED);
        return event.value() == Unit.SURVIVED
                ? Stream.of(pause, event)
                : Stream.of(event).filter(repair -> repair.time() <= pause.from() || repair.time() > pause.time());
    }

    @Override
    public ToDoubleFunction<Effects> logLikelihood(Unit unit, Coefficients at) {
        List<Hazard> hazards = hazards(at, unit.schedule());
        return effects -> {
            double sum = total(hazards, unit.entry(), effects)
                    - total(hazards, unit.last().from(), effects);
            for (Unit.Event event : unit.events()) {
                if (event.value() == Unit.PAUSED) {
                    sum += total(hazards, event.time(), effects) - total(hazards, event.from(), effects);
                } else if (repaired && event.from() < event.time()) {
                    Hazard own = hazards.get((int) event.value());
                    sum += Math.log(own.by(event.time(), effects) - own.by(event.from(), effects));
                } else if (event.from() < event.time()) {
                    sum += Math.log(chanceWithin(hazards, event, effects));
                } else if (event.value() != Unit.SURVIVED) {
                    sum += Math.log(hazards.get((int) event.value()).rate(event.time(), effects));
                }
            }
            // Far out in the effects a hazard overflows.
            return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
        };
    }

    static double total(List<Hazard> hazards, double time, Effects effects) {
        double sum = 0;
        for (Hazard hazard : hazards) {
            sum += hazard.by(time, effects);
        }
        return sum;
    }

    /** The chance that a survivor fails by its cause in an interval: slice by slice, each shared by the hazards. */
    private static double chanceWithin(List<Hazard> hazards, Unit.Event event, Effects effects) {
        int slices = hazards.size() == 1 ? 1 : 12;
        Hazard own = hazards.get((int) event.value());
        double start = total(hazards, event.from(), effects);
        double all = start;
        double mine = own.by(event.from(), effects);
        double chance = 0;
        for (int i = 1; i <= slices; i++) {
            double time = event.from() + (event.time() - event.from()) * i / slices;
            double allNext = total(hazards, time, effects);
            double mineNext = own.by(time, effects);
            chance -= Math.exp(start - all) * Math.expm1(all - allNext) * (mineNext - mine) / (allNext - all);
            all = allNext;
            mine = mineNext;
        }
        return chance;
    }
}
