package dev.perdure.analysis.internal.questions;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.api.Location;
import dev.perdure.study.Condition;
import dev.perdure.study.Profile;
import dev.perdure.study.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A condition as a study states it: values of stresses, a profile's name, or both. */
public final class ConditionKeys {
    public static final String PROFILE = "profile";

    public static final Key TEST_AT = Key.of(
                    "test.at", Key.Type.PAIRS, "STRESS=VALUE", "The test's condition (default: that of use)")
            .titled("Test condition")
            .withField(Field.each(Field.Kind.STRESSES, Field.Kind.VALUE));

    private ConditionKeys() {}

    /** For an analysis without data, in which only these conditions can name a profile. */
    public static List<Warning> unusedProfiles(Study study, List<Condition> conditions) {
        return new UnusedKeys(study)
                .addIf(
                        conditions.stream().allMatch(at -> at.profile().isEmpty()),
                        Profiles.KEY,
                        "No condition names one, as 'use: {profile: NAME}' would.")
                .warnings();
    }

    public static Condition of(Study study, Value stated) {
        if (!stated.has(PROFILE) || study.get(ModelKeys.STRESSES).has(PROFILE)) {
            return ModelKeys.condition(study, stated);
        }
        Profile profile = Profiles.of(study).named(stated.get(PROFILE));
        Map<String, Value> values = new LinkedHashMap<>(stated.entries());
        values.remove(PROFILE);
        Predicate<String> isSet = name -> profile.stresses().contains(ModelKeys.stressName(study, name));
        // What is laid over a file replaces what it contradicts there.
        Predicate<Value> isLaidOver = value ->
                !value.place().map(Location::file).equals(stated.place().map(Location::file));
        if (isLaidOver.test(stated.get(PROFILE))) {
            values.entrySet().removeIf(entry -> isSet.test(entry.getKey()) && !isLaidOver.test(entry.getValue()));
        } else if (values.entrySet().stream()
                .anyMatch(entry -> isSet.test(entry.getKey()) && isLaidOver.test(entry.getValue()))) {
            return ModelKeys.condition(study, values);
        }
        return ModelKeys.condition(study, values).under(profile);
    }
}
