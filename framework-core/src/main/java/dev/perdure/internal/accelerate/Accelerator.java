package dev.perdure.internal.accelerate;

import dev.perdure.accelerate.AccelerationFactor;
import dev.perdure.accelerate.Speedup;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.curve.Curve;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Completion;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the factor between a test and use. */
public final class Accelerator {
    /** In eV: about how far published activation energies for one mechanism differ. */
    private static final double ENERGY_STEP = 0.1;

    /** No usual law has life rise faster than in proportion to a stress, so a larger exponent has most likely lost its sign. */
    private static final double LARGEST_RISE = 1;

    /** A curve goes on past the test by this share of the way from use. */
    private static final double BEYOND = 0.25;

    private final Speedup speedup;
    private final Regression regression;
    private final double[] coefficients;
    private final double[] use;
    private final double[] test;

    public Accelerator(Catalog catalog, Speedup speedup) {
        this.speedup = speedup;
        if (speedup.stresses().isEmpty()) {
            throw Notice.of("missing-key", "There is no stress to accelerate by.")
                    .mend("Give each with its relation, such as ", Setting.of("stresses", "celsius", "arrhenius"), ".")
                    .badInput();
        }
        Model model = Model.of(BareLife.NAME)
                .withStresses(Stream.concat(
                                speedup.stresses().stream(),
                                Completion.implied(catalog, List.of(), speedup.stresses()).stream())
                        .toList());
        for (Map.Entry<String, Double> constant : speedup.constants().entrySet()) {
            model = model.withFixed(constant.getKey(), constant.getValue());
        }
        this.regression = Assembly.regression(
                catalog,
                model,
                new BareLife(),
                name -> Levels.sort(Stream.of(speedup.use(), speedup.test())
                        .flatMap(at -> Stream.ofNullable(at.values().get(name)))
                        .map(Object::toString)
                        .toList()));
        this.coefficients = regression.fixed();
        checkKnown();
        this.use = regression.conditions().encode(speedup.use(), "use");
        this.test = regression.conditions().encode(speedup.test(), "test.at");
        // Only differences count, and this keeps the exposures far from overflow.
        coefficients[0] = 0;
        coefficients[0] = logRate(test, coefficients);
    }

    private void checkKnown() {
        List<String> missing = IntStream.range(1, coefficients.length)
                .filter(c -> Double.isNaN(coefficients[c]))
                .mapToObj(new LifeSlopes(regression)::advised)
                .toList();
        if (!missing.isEmpty()) {
            throw Notice.of(
                            "missing-key",
                            "Without data the constants must be known, and there is no value of " + Words.list(missing)
                                    + ".")
                    .about("fixed")
                    .mend(
                            "Take them from a standard, the maker or a fit of your own:",
                            missing.stream()
                                    .map(name -> List.of(" ", Setting.of("fixed", name, "VALUE")))
                                    .toList(),
                            ".")
                    .badInput();
        }
    }

    private double logExposure(double[] codes, double time, double[] at) {
        return Math.log(-regression.place(codes).law(at).logSurvival(time));
    }

    /** The mean over one pass of any profile. */
    private double logRate(double[] codes, double[] at) {
        return regression
                .conditions()
                .profile(codes)
                .map(Accelerator::pass)
                .map(pass -> logExposure(codes, pass, at) - Math.log(pass))
                .orElseGet(() -> -regression.place(codes).linked(at)[0]);
    }

    private double factor(double[] onTest, double[] at) {
        return Math.exp(logRate(onTest, at) - logRate(use, at));
    }

    /** The time at one condition that ages a unit as much as a time at another. */
    private double equivalent(double time, String key, double[] from, double[] to) {
        if (Double.isNaN(time)) {
            return time;
        }
        double exposure = logExposure(from, Require.positive(time, key), coefficients);
        return Math.exp(Roots.rising(
                y -> logExposure(to, Math.exp(y), coefficients) - exposure,
                exposure - logRate(to, coefficients),
                1,
                Tolerances.LOG_HUGE,
                Roots.FULL_PRECISION));
    }

    public AccelerationFactor find() {
        double factor = factor(test, coefficients);
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw Notice.of("bad-value", "These constants give a factor beyond any number.")
                    .about("fixed")
                    .mend("Check their units: an activation energy is in eV, and 1 eV is 96.5 kJ/mol.")
                    .badInput();
        }
        Map<String, Double> parts = new LinkedHashMap<>();
        Map<String, Curve> curves = new LinkedHashMap<>();
        boolean isSteady = speedup.test().profile().isEmpty();
        for (int f = 0; f < regression.factors().size() && isSteady; f++) {
            Factor stress = regression.factors().get(f);
            if (speedup.use().profile().isEmpty()) {
                // Each in turn, so that the parts multiply to the whole also where a relation takes several.
                parts.put(stress.name(), factor(upTo(f + 1), coefficients) / factor(upTo(f), coefficients));
            }
            if (!stress.isCategory()) {
                curves.put(stress.name(), curve(f));
            }
        }
        double inUse = equivalent(speedup.duration(), "test.duration", test, use);
        double onTest = equivalent(speedup.life(), "life", use, test);
        List<Warning> warnings = warnings(factor);
        outlasted(speedup.use(), inUse, speedup.life()).ifPresent(warnings::add);
        outlasted(speedup.test(), onTest, speedup.duration()).ifPresent(warnings::add);
        return new AccelerationFactor(factor, parts, inUse, onTest, energies(), curves, warnings);
    }

    /** The factor is of one pass, and would then be far from the ratio of the times. */
    private static Optional<Warning> outlasted(Condition at, double one, double other) {
        return at.profile()
                .filter(profile ->
                        !profile.repeats() && profile.steps() > 1 && (one > pass(profile) || other > pass(profile)))
                .map(profile -> Warning.of(Notice.of(
                                "past-profile",
                                "The profile '" + profile.name() + "' ends at " + Digits.of(pass(profile))
                                        + " and does not repeat, so the times take its last step to hold from then on.")
                        .about("profiles")
                        .mend("If it is a cycle, mark it to repeat.")));
    }

    private static double pass(Profile profile) {
        return IntStream.range(0, profile.steps()).mapToDouble(profile::length).sum();
    }

    /** With the first so many stresses as on test, and the rest as at use. */
    private double[] upTo(int stresses) {
        double[] codes = use.clone();
        System.arraycopy(test, 0, codes, 0, stresses);
        return codes;
    }

    private double atUse(int factor) {
        return regression.conditions().at(use, 0)[factor];
    }

    private Curve curve(int f) {
        double from = atUse(f) == test[f] ? test[f] * (1 - BEYOND) : atUse(f);
        double to = test[f] + BEYOND * (test[f] - from);
        return Curve.of(
                Arrays.stream(FitView.steps(Math.min(from, to), Math.max(from, to)))
                        .filter(value ->
                                Double.isFinite(regression.factors().get(f).term(value)))
                        .toArray(),
                value -> {
                    double[] there = test.clone();
                    there[f] = value;
                    return factor(there, coefficients);
                });
    }

    private Stream<Integer> named(String word) {
        return IntStream.range(1, coefficients.length)
                .filter(c -> new LifeSlopes(regression).advised(c).startsWith(word + ":"))
                .boxed();
    }

    private List<AccelerationFactor.Energy> energies() {
        return named("energy")
                .map(c -> new AccelerationFactor.Energy(
                        regression.factors().get(regression.factorOf(c)).name(),
                        coefficients[c],
                        factor(
                                test,
                                Linear.plus(
                                        coefficients,
                                        -Linear.clamp(coefficients[c], 0, ENERGY_STEP),
                                        Linear.axis(coefficients.length, c))),
                        factor(test, Linear.plus(coefficients, ENERGY_STEP, Linear.axis(coefficients.length, c)))))
                .toList();
    }

    private List<Warning> warnings(double factor) {
        List<Warning> warnings = new ArrayList<>();
        for (int f = 0; f < regression.factors().size(); f++) {
            regression
                    .factors()
                    .get(f)
                    .unitWarning(Math.min(atUse(f), regression.conditions().at(test, 0)[f]))
                    .ifPresent(warnings::add);
        }
        Stream.concat(
                        named("energy").filter(c -> coefficients[c] < 0),
                        named("exponent").filter(c -> coefficients[c] > LARGEST_RISE))
                .forEach(
                        c -> warnings.add(
                                Warning.of(
                                        Notice.of(
                                                        "stress-lengthens-life",
                                                        "With " + new LifeSlopes(regression).advised(c) + " = "
                                                                + Digits.exact(coefficients[c])
                                                                + ", more of that stress gives a longer life.")
                                                .about("fixed")
                                                .mend(
                                                        "An exponent here is that of life, so Peck's or Black's n goes in as -n; an activation energy is positive."))));
        if (factor < 1 && warnings.isEmpty()) {
            warnings.add(Warning.of(
                    Notice.of("stress-lengthens-life", "With these values, life is longer on test than at use.")
                            .about("test.at")
                            .mend("Check the two conditions, and the sign of each constant.")));
        }
        return warnings;
    }
}
