package dev.perdure.internal.check;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Parameter;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.MeanLife;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The contract of a life distribution. */
sealed class LifeContract extends Contract permits ProcessContract {
    private static final double[] SHARES = {1e-6, 0.01, 0.2, 0.5, 0.9, 0.9999};
    private static final double[] FAR_SHARES = {1e-100, 1e-18, 1e-9, 1e-3, 0.3, 0.5, 0.7, 1 - 1e-3, 1 - 1e-9, 1 - 1e-14
    };

    /** Differences cannot resolve the steep rise just after a threshold, so times start this many times later. */
    private static final double PAST_THRESHOLD = 1.02;

    /** On the link scale: e⁻²⁸ is 10⁻¹², as good as the limit. */
    private static final double NEXT_TO_LIMIT = 28;

    LifeContract(Catalog catalog, Choice choice) {
        super(catalog, choice, Gauge.USUAL, 0);
    }

    @Override
    List<Check> checks() {
        List<Check> checks = new ArrayList<>(List.of(
                forEachLaw("derivatives match differences", this::derivatives),
                forEachLaw(
                        "the density is the slope of the distribution, and the two tails add up to 1", this::density),
                forEachLaw("quantiles round-trip far into both tails", this::quantiles),
                forEachLaw("the mean matches the survival function", LifeContract::mean)
                        .onlyIf(has(law -> model.mean(law.point()).stream().anyMatch(Double::isFinite))),
                forEachLaw("the sampler follows the distribution", LifeContract::sampler)
                        .onlyIf(has(law ->
                                model.sample(law.point(), Streams.of(1, 0)).isPresent())),
                forEachLaw("any closed-form information matches the general route", this::information)
                        .onlyIf(has(this::hasOwnInformation)),
                forEachLaw("the share that never fails is what survival falls to", this::neverFailing)
                        .onlyIf(has(law -> model.neverFailing(law.point()).isPresent())),
                forEachLaw("the model is continuous at any limit", this::limits)
                        .onlyIf(regression.parameters().stream()
                                .anyMatch(parameter -> parameter.limit().isPresent()))));
        ModelForm.causes(model)
                .ifPresent(competing -> checks.add(forEachLaw(
                        "the causes add up, and each alone is a life distribution", law -> causes(competing, law))));
        return checks;
    }

    /** Whether a fit uses the density of life, which must then have derivatives. */
    boolean fitsLives() {
        return true;
    }

    /** In the tests whose information is checked. */
    int inspections() {
        return 0;
    }

    boolean hasOwnInformation(Law law) {
        return model.information(GUESSES.get(0).life(), law.point()).isPresent();
    }

    @Override
    TestDesign test(KnownTruth known) {
        return test(known, 3000, 0);
    }

    /** With so many units at each site, until most that can fail have. */
    final TestDesign test(KnownTruth known, int units, int inspections) {
        List<Condition> conditions = conditions();
        int each = units * Math.max(1, model.sites().size()) / conditions.size();
        return new TestDesign(
                conditions.stream()
                        .map(at -> {
                            Law law = known.law(at);
                            double early = law.quantile(Math.min(0.3, law.shareAt(0.9)));
                            return new TestDesign.Level(at, each, law.quantile(0.9 * law.cdf(1e3 * early)));
                        })
                        .toList(),
                inspections);
    }

    /** A method that throws is there, and its check will say so. */
    private boolean has(Predicate<Law> method) {
        try {
            return laws.stream().anyMatch(method);
        } catch (RuntimeException e) {
            return true;
        }
    }

    private static double[] times(Law law) {
        return Arrays.stream(SHARES)
                .map(law::quantile)
                .filter(time -> time > Tolerances.NEXT_TO_NOTHING + PAST_THRESHOLD * law.supportStart()
                        && time < 1 / Tolerances.NEXT_TO_NOTHING)
                .toArray();
    }

    private void derivatives(Law law) {
        for (double time : times(law)) {
            Differences.check(law, "logSurvival at " + time, (at, out) -> model.logSurvival(time, at, out));
            Differences.check(law, "logCdf at " + time, (at, out) -> model.logCdf(time, at, out));
            if (fitsLives()) {
                Differences.check(law, "logDensity at " + time, (at, out) -> model.logDensity(time, at, out));
            }
        }
    }

    private void density(Law law) {
        for (double time : times(law)) {
            double step = Tolerances.CENTRAL_STEP * (time - law.supportStart());
            double slope = law.logBetween(time - step, time + step) - Math.log(2 * step);
            Check.close(law.logDensity(time), slope, Check.BY_DIFFERENCE, "logDensity at " + time);
            Check.close(law.cdf(time) + Math.exp(law.logSurvival(time)), 1, Check.BY_SUM, "F + S at " + time);
        }
    }

    private void quantiles(Law law) {
        for (double p : FAR_SHARES) {
            double time = law.quantile(p);
            if (time == Double.POSITIVE_INFINITY) {
                Check.close(
                        Math.min(law.everFailing(), p),
                        law.everFailing(),
                        0,
                        "the share that ever fails, given an infinite quantile " + p + ",");
            } else if (model.plainTime() || !(time < Tolerances.TINY + (1 + Check.BY_INTEGRAL) * law.supportStart())) {
                double expected = p < 0.5 ? Math.log(p) : Math.log1p(-p);
                Check.close(
                        p < 0.5 ? law.logCdf(time) : law.logSurvival(time),
                        expected,
                        Tolerances.SAME_VALUE,
                        "the logarithm of the tail at the quantile " + p);
            }
        }
    }

    private static void mean(Law law) {
        double mean = law.mean();
        if (mean != Double.POSITIVE_INFINITY) {
            Check.close(mean, MeanLife.integrated(law), Check.BY_INTEGRAL * Math.abs(mean), "the mean");
        }
    }

    private void neverFailing(Law law) {
        Check.close(
                model.neverFailing(law.point()).orElse(Double.NaN),
                Math.exp(law.logSurvival(Tolerances.HUGE)),
                Check.BY_INTEGRAL,
                "the share that never fails");
    }

    private static void sampler(Law law) {
        int draws = 2000;
        RandomGenerator random = Streams.of(1, 0);
        double[] lives = DoubleStream.generate(() -> law.sample(random, Tolerances.HUGE))
                .limit(draws)
                .toArray();
        for (double time : times(law)) {
            double p = law.cdf(time);
            double share =
                    (double) Arrays.stream(lives).filter(life -> life <= time).count() / draws;
            Check.close(
                    share,
                    p,
                    BY_CHANCE * Math.sqrt(p * (1 - p) / draws) + 2.0 / draws,
                    "the share of draws below " + time);
        }
    }

    private void information(Law law) {
        // Over a short time a process's increments can be too small for a double, and then there is no general route.
        int inspections = inspections();
        for (double duration : Arrays.stream(times(law))
                .skip(inspections > 0 ? 3 : 1)
                .filter(time -> time > 0)
                .toArray()) {
            double[][] given =
                    regression.response().information(law, regression.causes().size(), duration, inspections, true);
            double[][] general =
                    regression.response().information(law, regression.causes().size(), duration, inspections, false);
            for (int i = 0; i < given.length; i++) {
                for (int j = 0; j < given.length; j++) {
                    Check.close(
                            given[i][j],
                            general[i][j],
                            Check.BY_INTEGRAL * Math.sqrt(general[i][i] * general[j][j]),
                            "entry (" + i + ", " + j + ") of the information by " + duration);
                }
            }
        }
    }

    private void limits(Law law) {
        for (int p = 0; p < law.size(); p++) {
            Parameter parameter = regression.parameters().get(p);
            if (parameter.limit().isPresent()) {
                double limit = parameter.link().apply(parameter.limit().getAsDouble());
                Law at = law.shifted(p, limit);
                Law near = law.shifted(p, Math.copySign(NEXT_TO_LIMIT, limit));
                for (double time : times(at)) {
                    Check.close(
                            at.logSurvival(time),
                            near.logSurvival(time),
                            Check.BY_INTEGRAL,
                            "logSurvival at the limit of " + parameter.name());
                    Check.close(
                            at.logDensity(time),
                            near.logDensity(time),
                            Check.BY_INTEGRAL,
                            "logDensity at the limit of " + parameter.name());
                    Differences.check(
                            at, "logSurvival at the limit", (point, out) -> model.logSurvival(time, point, out));
                    Differences.check(
                            at, "logDensity at the limit", (point, out) -> model.logDensity(time, point, out));
                }
            }
        }
    }

    private static void causes(CompetingModel competing, Law law) {
        for (double time : times(law)) {
            Check.close(
                    Causes.share(law, 0, time) + Causes.share(law, 1, time),
                    1,
                    Check.BY_SUM,
                    "the sum of the causes' shares at " + time);
            Law[] alone = IntStream.range(0, 2)
                    .mapToObj(cause -> Law.at(competing.alone(cause), competing.parameters(), law.point()))
                    .toArray(Law[]::new);
            if (!(Math.max(alone[0].logCdf(time), alone[1].logCdf(time)) < law.logCdf(time))
                    && Causes.share(law, 0, time) * Causes.share(law, 1, time) > Check.BY_INTEGRAL) {
                throw new AssertionError(
                        "by " + time + ", one cause alone fails as many units as both together, and should fail fewer");
            }
            Check.close(
                    alone[1].logDensity(time),
                    alone[1].logBetween(time * (1 - Tolerances.CENTRAL_STEP), time * (1 + Tolerances.CENTRAL_STEP))
                            - Math.log(2 * Tolerances.CENTRAL_STEP * time),
                    Check.BY_DIFFERENCE,
                    "logDensity of one cause alone at " + time);
            Differences.check(
                    law, "logCauseDensity at " + time, (at, out) -> competing.logCauseDensity(1, time, at, out));
            Differences.check(
                    law,
                    "logSurvival of one cause at " + time,
                    (at, out) -> competing.alone(1).logSurvival(time, at, out));
        }
    }
}
