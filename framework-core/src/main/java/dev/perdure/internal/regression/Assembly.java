package dev.perdure.internal.regression;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Setting;
import dev.perdure.internal.law.MarginalCrossingTime;
import dev.perdure.internal.law.MarginalLife;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plugin's model, made ready for a study.
 *
 * @param unit the model of one unit, given its group's effects
 * @param spreads those effects, if there are any
 * @param population the life of a unit from a new group
 */
public record Assembly(LifeModel unit, Optional<NormalEffects> spreads, LifeModel population) {
    static Assembly of(LifeModel plain, Model study, List<String> causes) {
        LifeModel unit = configured(plain, study, causes);
        Optional<NormalEffects> spreads = spreadsOf(unit, study);
        return new Assembly(
                unit,
                spreads,
                spreads.<LifeModel>map(effects -> isRepeatedPath(unit, study)
                                ? new MarginalCrossingTime((PathModel) unit, effects)
                                : MarginalLife.of(unit, effects))
                        .orElse(unit));
    }

    private static boolean isRepeatedPath(LifeModel unit, Model study) {
        return unit instanceof PathModel && !study.gauge().destructive();
    }

    public static Optional<NormalEffects> spreadsOf(LifeModel unit, Model study) {
        return study.random().isPresent() || isRepeatedPath(unit, study)
                ? Optional.of(new NormalEffects(unit.parameters(), affected(unit, study)))
                : Optional.empty();
    }

    private static LifeModel configured(LifeModel plain, Model study, List<String> causes) {
        if (plain instanceof PathModel path) {
            double failure = failure(study);
            if (study.failureLevel().isPresent() && !Double.isFinite(path.response(failure))) {
                throw Notice.of("bad-value", "'failureLevel' is " + Digits.exact(failure) + ", which has no logarithm.")
                        .about("failureLevel")
                        .mend("Give the reading itself, above 0.")
                        .badInput();
            }
            return path.failing(
                    study.gauge().falling(), failure, study.failureLevel().isPresent());
        }
        if (plain instanceof DegradationModel process) {
            return process.crossing(distance(study), 0);
        }
        return plain instanceof CompetingModel competing ? competing.withCauses(causes) : plain;
    }

    /** The threshold, or else the level. */
    private static double failure(Model study) {
        if (study.threshold().isPresent() && study.failureLevel().isPresent()) {
            throw Notice.of(
                            "contradiction",
                            "Failure is given both as a change, 'threshold', and as a reading, 'failureLevel'.")
                    .about("failureLevel")
                    .mend("Keep one of the two.")
                    .badInput();
        }
        if (study.failureLevel().isPresent()) {
            return study.failureLevel().getAsDouble();
        }
        double threshold = study.threshold()
                .orElseThrow(() -> Notice.of(
                                "missing-key",
                                "The model '" + study.choice().name()
                                        + "' needs a threshold: the change from a unit's start that counts as failure.")
                        .mend(
                                "Give ",
                                Setting.of("threshold", "CHANGE"),
                                ", or the reading that does with ",
                                Setting.of("failureLevel", "VALUE"),
                                ".")
                        .badInput());
        if (!(threshold > 0) || Double.isInfinite(threshold)) {
            throw Notice.of("bad-value", "'threshold' is " + Digits.exact(threshold) + ".")
                    .about("threshold")
                    .mend(
                            "It is the size of the change that counts as failure, so it must be above 0. For readings that fall, use ",
                            Setting.of("data.direction", "down"),
                            ".")
                    .badInput();
        }
        return threshold;
    }

    /** How far a new unit of a process has to go. */
    static double distance(Model study) {
        Gauge gauge = study.gauge();
        double failure = failure(study);
        double distance =
                study.failureLevel().isEmpty() ? failure : (gauge.falling() ? -1 : 1) * (failure - gauge.initial());
        if (!(distance > 0) || Double.isInfinite(distance)) {
            throw Notice.of(
                            "bad-value",
                            "'failureLevel' is " + Digits.exact(failure) + ", and readings that start at "
                                    + Digits.of(gauge.initial()) + " and " + (gauge.falling() ? "fall" : "rise")
                                    + " never get there.")
                    .about("failureLevel")
                    .mend("Check it, and ", Setting.of("data.direction"), " and ", Setting.of("data.initial"), ".")
                    .badInput();
        }
        return distance;
    }

    private static int[] affected(LifeModel unit, Model study) {
        List<Parameter> own = unit.parameters();
        List<String> names = own.stream().map(Parameter::name).toList();
        List<String> asked = study.random().map(RandomEffects::affects).orElse(List.of());
        int[] affected = asked.isEmpty()
                ? IntStream.range(0, own.size())
                        .filter(p -> own.get(p).acceleration() != Parameter.Acceleration.NONE)
                        .toArray()
                : asked.stream()
                        .flatMap(name -> named(
                                names, name, "random.affects", study.choice().name())
                                .stream())
                        .distinct()
                        .mapToInt(p -> p)
                        .toArray();
        if (affected.length == 0 || affected.length > 2) {
            throw Notice.of(
                            "bad-random",
                            "Random effects can be on one or two parameters, and here they would be on "
                                    + affected.length + ".")
                    .mend("Choose from " + Words.list(names) + " with ", Setting.of("random.affects"), ".")
                    .badInput();
        }
        for (int p : affected) {
            if (unit.hasSpikes()
                    || own.get(p).limit().isPresent()
                    || (unit instanceof PathModel && p == own.size() - 1)) {
                throw Notice.of(
                                "bad-random",
                                unit.hasSpikes()
                                        ? "The likelihood of '" + study.choice().name()
                                                + "' has spikes, so it cannot be averaged over random effects."
                                        : "'" + names.get(p) + "' cannot have a random effect, since "
                                                + (own.get(p).limit().isPresent()
                                                        ? "it may lie at the end of its range."
                                                        : "it is no part of a unit's true path."))
                        .about(unit.hasSpikes() ? "model" : "random.affects")
                        .mend(
                                unit.hasSpikes()
                                        ? "Choose a law without a threshold or a mixture."
                                        : "Choose another parameter.")
                        .badInput();
            }
        }
        return affected;
    }

    /** A name without its cause stands for that parameter of every cause. */
    static List<Integer> named(List<String> all, String name, String key, String model) {
        List<Integer> found = IntStream.range(0, all.size())
                .filter(p -> all.get(p).equals(name) || all.get(p).startsWith(name + "["))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw Notice.of(
                            "unknown-name",
                            "'" + key + "' names '" + name + "', which is no parameter of '" + model + "'.")
                    .about(key)
                    .mend(Words.suggest(name, all))
                    .badInput();
        }
        return found;
    }
}
