package dev.perdure.internal.regression;

import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.exposure.StressHistory;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Conditions as a regression encodes them: a number for each stress, then the site. One under a profile has the profile's
 * number too, and NaN for each stress that the profile sets. Thread-safe.
 */
public final class Conditions {
    /** Where each unit has a log of its own, keeping more histories than this would fill the memory. */
    private static final int MOST_KEPT = 100_000;

    private final Regression regression;
    private final List<Profile> profiles = new ArrayList<>();
    private final Map<Profile, Integer> numbers = new HashMap<>();
    private final Map<double[], StressHistory> courses = new ConcurrentSkipListMap<>(Arrays::compare);
    private final AtomicInteger kept = new AtomicInteger();
    private @Nullable AgeingRate pace;
    private @Nullable Boolean mayNeverFail;

    Conditions(Regression regression) {
        this.regression = regression;
    }

    private List<Factor> factors() {
        return regression.factors();
    }

    /** Refuses a name that is neither a stress nor the site. */
    public void checkVariables(Collection<String> names, String key) {
        List<String> known = regression.variableNames();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Notice.of("unknown-name", "'" + key + "' names '" + name + "', which is no stress of this model.")
                        .about(key)
                        .mend(
                                known.isEmpty()
                                        ? List.of("Declare it with ", Setting.of("stresses", name, "RELATION"), ".")
                                        : Words.suggest(name, known))
                        .badInput();
            }
        }
    }

    /** The values of a condition in the order of the factors, then the site. */
    public double[] encode(Condition condition, String key) {
        Profile profile = condition.profile().orElse(null);
        checkVariables(
                condition.values().keySet().stream()
                        .filter(name -> profile == null || !name.equals("profile"))
                        .toList(),
                key);
        double[] codes = new double[factors().size() + 1];
        for (int f = 0; f < factors().size(); f++) {
            String name = factors().get(f).name();
            Object value = condition.values().get(name);
            if (profile != null && profile.stresses().contains(name)) {
                if (value != null) {
                    throw Notice.of(
                                    "contradiction",
                                    "'" + key + "' gives '" + name + "' a value, and the profile '" + profile
                                            + "' sets it too.")
                            .about(key)
                            .mend("Keep one of the two.")
                            .badInput();
                }
                continue;
            }
            if (value == null) {
                throw Notice.of("missing-key", "'" + key + "' needs a value of '" + name + "'.")
                        .about(key)
                        .mend(key.equals("use") ? List.of("Give ", Setting.of(key, name, "VALUE"), ".") : List.of())
                        .badInput();
            }
            codes[f] = factors().get(f).code(value, key);
        }
        List<String> sites = regression.model().sites();
        if (!sites.isEmpty()) {
            Object site = condition.values().get(Regression.SITE);
            codes[factors().size()] = site == null ? sites.size() - 1 : site(site.toString());
        }
        return profile == null ? codes : under(profile, codes);
    }

    public int site(String name) {
        int site = regression.model().sites().indexOf(name.toLowerCase(Locale.ROOT));
        site = site < 0 ? regression.model().sites().indexOf(name) : site;
        if (site < 0) {
            throw Notice.of("unknown-name", "'" + regression.name() + "' has no site '" + name + "'.")
                    .mend(Words.suggest(name, regression.model().sites()))
                    .badInput();
        }
        return site;
    }

    public Condition decode(double[] codes) {
        Condition condition = profile(codes).map(Condition.NONE::under).orElse(Condition.NONE);
        for (int f = 0; f < factors().size(); f++) {
            condition = Double.isNaN(codes[f]) ? condition : factors().get(f).addTo(condition, codes[f]);
        }
        return regression.model().sites().isEmpty()
                ? condition
                : condition.and(Regression.SITE, regression.model().sites().get((int)
                        codes[factors().size()]));
    }

    /** These codes under a profile. */
    public double[] under(Profile profile, double[] codes) {
        int size = factors().size();
        double[] under = Arrays.copyOf(codes, size + 2);
        for (int f : ProfileSteps.factorsOf(regression, profile)) {
            under[f] = Double.NaN;
        }
        under[size + 1] = number(profile);
        return under;
    }

    private synchronized int number(Profile profile) {
        return numbers.computeIfAbsent(profile, key -> {
            profiles.add(key);
            return profiles.size() - 1;
        });
    }

    public synchronized Optional<Profile> profile(double[] codes) {
        return codes.length > factors().size() + 1
                ? Optional.of(profiles.get((int) codes[codes.length - 1]))
                : Optional.empty();
    }

    /** Throws {@link InputException} unless stress simply speeds the model up. */
    public synchronized AgeingRate pace() {
        if (pace == null) {
            Combinations.check(
                    Feature.PROFILES,
                    regression.features(),
                    regression.fittedTerms().stream()
                            .map(term -> regression.name(term.slope + 1))
                            .findFirst()
                            .orElse(""));
            pace = TimeScaleCheck.of(regression);
        }
        return pace;
    }

    /** The model says so at every point or at none, so one is enough. */
    synchronized boolean mayNeverFail() {
        if (mayNeverFail == null) {
            LifeModel unit = regression.response().model();
            mayNeverFail = unit.neverFailing(new Law(unit, TimeScaleCheck.probe(regression), 0).point())
                    .isPresent();
        }
        return mayNeverFail;
    }

    /** A constant condition has a course too, of one step. */
    public StressHistory course(double[] codes) {
        StressHistory course = courses.get(codes);
        if (course == null) {
            course = new ProfileSteps(regression, pace(), profile(codes).orElse(null), codes).course();
            if (kept.incrementAndGet() < MOST_KEPT) {
                courses.put(codes.clone(), course);
            }
        }
        return course;
    }

    /** The constant condition that is in force at a time. */
    public double[] at(double[] codes, double time) {
        Profile profile = profile(codes).orElse(null);
        if (profile == null) {
            return codes;
        }
        double[] where = course(codes).stepAt(time);
        return new ProfileSteps(regression, pace(), profile, codes).codes((int) where[0], where[1]);
    }

    /** What the model reads at a condition. */
    Covariates covariates(double[] codes) {
        double[] values = new double[regression.covariates().size()];
        Arrays.setAll(values, i -> regression.covariates().get(i).value(codes));
        return new Covariates((int) codes[factors().size()], values);
    }

    LinearPredictor place(double[] codes) {
        if (profile(codes).isPresent()) {
            return LinearPredictor.along(regression, course(codes), codes);
        }
        double[] terms = new double[regression.size()];
        Arrays.setAll(terms, c -> regression.term(c, codes));
        double[] offsets = new double[regression.parameters().size()];
        for (int p = 0; p < offsets.length; p++) {
            for (int f = 0; f < factors().size(); f++) {
                offsets[p] += regression.offset(p, f, codes[f]);
            }
        }
        return LinearPredictor.steady(regression, terms, offsets, codes);
    }

    /** The same under a profile that is only being tried, and so is not kept. */
    public LinearPredictor trying(Profile profile, double[] codes) {
        return LinearPredictor.along(regression, new ProfileSteps(regression, pace(), profile, codes).course(), codes);
    }
}
