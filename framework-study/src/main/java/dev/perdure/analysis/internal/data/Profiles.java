package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Profile;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A study's profiles, written in it or in a table. */
public final class Profiles {
    private static final String FOR = "for";
    private static final Field STEP = Field.of(
                    Field.Kind.GROUP,
                    Field.of(Field.Kind.VALUE).named(FOR, "Lasts for"),
                    Field.each(Field.Kind.STRESSES, Field.Kind.RANGE))
            .named("", "step");

    public static final Key KEY = Key.of(
                    "profiles",
                    Key.Type.FILE,
                    "FILE",
                    "Stress that changes: a table with the columns profile, for and the stresses; a study may list the steps instead")
            .withAlias("profiles")
            .titled("Profiles of changing stress")
            .withField(Field.of(
                    Field.Kind.NAMES,
                    Field.of(
                            Field.Kind.GROUP,
                            Field.of(Field.Kind.ROWS, STEP).named("steps", ""),
                            Field.of(Field.Kind.SWITCH).named("repeat", "Repeats as a cycle"))));

    private final Map<String, Profile> byName;
    /** By the key of each name, where that is one profile's alone. */
    private final Map<String, Optional<Profile>> byKey = new HashMap<>();

    public final String timeUnit;
    public final List<Warning> warnings;

    Profiles(Map<String, Profile> byName, String timeUnit, List<Warning> warnings) {
        this.byName = byName;
        this.timeUnit = timeUnit;
        this.warnings = warnings;
        byName.forEach((name, profile) ->
                byKey.merge(Names.key(name), Optional.of(profile), (one, other) -> Optional.empty()));
    }

    public static Profiles of(Study study) {
        Value stated = study.get(KEY);
        if (stated.isList()) {
            throw stated.fault("is a list.", "Give each profile a name, with its steps under that.");
        }
        if (stated.isPresent() && !stated.isMap()) {
            return new ProfileTable(study).read();
        }
        Map<String, Profile> all = new LinkedHashMap<>();
        stated.entries().forEach((name, value) -> all.put(name, value.locating(() -> written(study, name, value))));
        return new Profiles(all, "", List.of());
    }

    private static Profile written(Study study, String name, Value stated) {
        Value steps = stated.isMap() && !stated.has(FOR)
                ? stated.allow(List.of("steps", "repeat")).get("steps")
                : stated;
        List<String> declared =
                new ArrayList<>(study.get(ModelKeys.STRESSES).entries().keySet());
        List<Map<String, Value>> values = new ArrayList<>();
        for (Value step : steps.need("List its steps.").items()) {
            values.add(step(study, step, declared));
        }
        declared.removeIf(stress -> values.stream().noneMatch(step -> step.containsKey(stress)));
        if (declared.isEmpty()) {
            throw stated.notice("missing-key", "has no step with a stress.").badInput();
        }
        Profile.Builder profile = Profile.named(name, declared);
        for (int i = 0; i < values.size(); i++) {
            double[][] ends = new double[2][declared.size()];
            for (int s = 0; s < declared.size(); s++) {
                Value value = part(steps, values, i, declared.get(s));
                double[] numbers = value.numbers();
                if (numbers.length == 0 || numbers.length > 2) {
                    throw value.fault("must be one number, or the two ends of a ramp.");
                }
                ends[0][s] = numbers[0];
                ends[1][s] = numbers[numbers.length - 1];
            }
            profile.ramp(part(steps, values, i, FOR).number(), ends[0], ends[1]);
        }

        return repeats(stated) ? profile.repeating() : profile.build();
    }

    /** One step's values, by the study's names for them. */
    private static Map<String, Value> step(Study study, Value step, List<String> declared) {
        Map<String, Value> own = new LinkedHashMap<>();
        (step.isMap() ? step.entries() : Map.of(FOR, step))
                .forEach((key, value) -> own.put(key.equals(FOR) ? key : ModelKeys.stressName(study, key), value));
        own.forEach((key, value) -> {
            if (!key.equals(FOR) && !declared.contains(key)) {
                throw value.fault(
                        "is no stress of this model.",
                        declared.isEmpty()
                                ? List.of("Declare it with ", Setting.of("stresses", key, "RELATION"), ".")
                                : Words.suggest(key, declared));
            }
        });
        return own;
    }

    private static boolean repeats(Value stated) {
        return stated.isMap()
                && stated.has("repeat")
                && List.of("true", "yes", "on")
                        .contains(stated.get("repeat").choice(List.of("true", "false", "yes", "no", "on", "off")));
    }

    private static Value part(Value steps, List<Map<String, Value>> values, int step, String key) {
        Value value = values.get(step).get(key);
        if (value == null) {
            throw steps.items()
                    .get(step)
                    .notice(
                            "missing-key",
                            "has no " + (key.equals(FOR) ? "length, 'for'," : "'" + key + "'") + " in step "
                                    + (step + 1) + ".")
                    .mend("Give it in every step.")
                    .badInput();
        }
        return value;
    }

    public Collection<Profile> all() {
        return byName.values();
    }

    /** Whatever the name's case and spacing, unless those tell two apart. */
    public Optional<Profile> find(String name) {
        if (byName.containsKey(name)) {
            return Optional.of(byName.get(name));
        }
        return Names.key(name).isEmpty() ? Optional.empty() : byKey.getOrDefault(Names.key(name), Optional.empty());
    }

    /** What to do about a name that no profile has. */
    public List<Object> mend(String name) {
        return byName.isEmpty()
                ? List.of("Describe it under ", KEY.setting(), ".")
                : List.of(Words.suggest(name, byName.keySet()));
    }

    public Profile named(Value name) {
        return find(name.text())
                .orElseThrow(() -> name.notice(
                                "unknown-name", "is '" + name.text() + "', and the study has no such profile.")
                        .mend(mend(name.text()))
                        .badInput());
    }

    /** As a study would have it. */
    public static Map<String, Object> asKeys(Profile profile) {
        List<Object> steps = new ArrayList<>();
        for (int step = 0; step < profile.steps(); step++) {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of(FOR, profile.length(step)));
            for (int s = 0; s < profile.stresses().size(); s++) {
                keys.put(profile.stresses().get(s), List.of(profile.value(step, s, 0), profile.value(step, s, 1)));
            }
            steps.add(keys);
        }
        return Map.of(profile.name(), Tree.map("repeat", profile.repeats(), "steps", steps));
    }
}
