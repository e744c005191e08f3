package dev.perdure.internal.check;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Problem;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Fitter;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.ExpectedInformation;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.internal.simulate.Arm;
import dev.perdure.internal.simulate.Drawing;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks a model against itself, at the parameter values that it gives for several guesses. */
public final class Contract {
    private static final List<StartingGuess> GUESSES = List.of(
            StartingGuess.of(100, 0.5, 0.8), StartingGuess.of(3, 1.2, 0.6), StartingGuess.of(20_000, 0.15, 0.9));
    private static final double[] SHARES = {1e-6, 0.01, 0.2, 0.5, 0.9, 0.9999};
    private static final double[] FAR_SHARES = {1e-100, 1e-18, 1e-9, 1e-3, 0.3, 0.5, 0.7, 1 - 1e-3, 1 - 1e-9, 1 - 1e-14
    };

    private final Fitter fitter;
    private final Regression regression;
    private final LifeModel model;
    private final List<Law> laws = new ArrayList<>();

    public Contract(Catalog catalog, Choice choice) {
        this.fitter = new Fitter(catalog, Workers.ONE);
        this.regression = new Regression(
                catalog,
                Model.of(choice)
                        .withThreshold(1)
                        .withGauge(
                                new Gauge(false, catalog.create(ExtensionPoint.MODEL, choice) instanceof PathModel, 0)),
                List.of("A", "B"),
                name -> List.of());
        this.model = regression.model();
        for (StartingGuess guess : GUESSES) {
            for (int site = 0; site < Math.max(1, model.sites().size()); site++) {
                laws.add(new Law(model, uneven(guess), site));
            }
        }
    }

    /** Starts are often round or alike, and a wrong formula can be right at such values. */
    private double[] uneven(StartingGuess guess) {
        double[] linked = model.start(model instanceof PathModel ? guess.from(1) : guess);
        for (int p = 0; p < linked.length; p++) {
            linked[p] += 0.03 * (p + 1) * (p % 2 == 0 ? 1 : -1);
        }
        return linked;
    }

    public List<Check> checks() {
        if (model instanceof PathModel path) {
            return List.of(
                    forEachLaw(
                            "the path starts at 0, never falls, and has the right derivatives",
                            law -> PathChecks.run(
                                    path, law, GUESSES.get(laws.indexOf(law)).life())),
                    new Check("a fit recovers known parameters", this::recovery));
        }
        List<Check> checks = new ArrayList<>(List.of(
                forEachLaw("derivatives match differences", this::derivatives),
                forEachLaw(
                        "the density is the slope of the distribution, and the two tails add up to 1", this::density),
                forEachLaw("quantiles round-trip far into both tails", this::quantiles),
                forEachLaw("the mean matches the survival function", Contract::mean)
                        .onlyIf(has(law -> model.mean(law.point()).stream().anyMatch(Double::isFinite))),
                forEachLaw("the sampler follows the distribution", Contract::sampler)
                        .onlyIf(has(law ->
                                model.sample(law.point(), Streams.of(1, 0)).isPresent())),
                forEachLaw("any closed-form information matches the general route", this::information)
                        .onlyIf(has(this::hasOwnInformation)),
                forEachLaw("the model is continuous at any limit", this::limits)
                        .onlyIf(regression.parameters().stream()
                                .anyMatch(parameter -> parameter.limit().isPresent()))));
        if (model instanceof CompetingModel competing) {
            checks.add(forEachLaw(
                    "the causes add up, and each alone is a life distribution", law -> causes(competing, law)));
        }
        if (model instanceof DegradationModel process) {
            checks.add(forEachLaw(
                    "increments have the right derivatives, density and mean",
                    law -> new IncrementChecks(process, law).run()));
        }
        checks.add(new Check("a fit recovers known parameters", this::recovery));
        return checks;
    }

    /** A method that throws is there, and its check will say so. */
    private boolean has(Predicate<Law> method) {
        try {
            return laws.stream().anyMatch(method);
        } catch (RuntimeException e) {
            return true;
        }
    }

    private boolean hasOwnInformation(Law law) {
        double time = GUESSES.get(0).life();
        return (model instanceof DegradationModel process
                        ? process.incrementInformation(0, time, law.variables())
                        : model.information(time, law.point()))
                .isPresent();
    }

    private Check forEachLaw(String name, Consumer<Law> body) {
        return new Check(
                name,
                () -> laws.forEach(law -> {
                    try {
                        body.accept(law);
                    } catch (AssertionError e) {
                        List<String> values = IntStream.range(0, law.size())
                                .mapToObj(p -> regression.parameterNames().get(p) + " = "
                                        + Digits.of(law.point().value(p)))
                                .toList();
                        throw new AssertionError(e.getMessage() + " (" + Words.list(values) + ")", e);
                    }
                }));
    }

    private static double[] times(Law law) {
        return Arrays.stream(SHARES)
                .map(law::quantile)
                // Differences cannot resolve the steep rise just after a threshold.
                .filter(time -> time > 1e-200 + 1.02 * law.supportStart() && time < 1e200)
                .toArray();
    }

    private void derivatives(Law law) {
        for (double time : times(law)) {
            Differences.check(law, "logSurvival at " + time, (at, out) -> model.logSurvival(time, at, out));
            Differences.check(law, "logCdf at " + time, (at, out) -> model.logCdf(time, at, out));
            // A process is fitted by its increments, so its life density needs no derivatives.
            if (!(model instanceof DegradationModel)) {
                Differences.check(law, "logDensity at " + time, (at, out) -> model.logDensity(time, at, out));
            }
        }
    }

    private void density(Law law) {
        for (double time : times(law)) {
            double step = 1e-5 * (time - law.supportStart());
            double slope = law.logBetween(time - step, time + step) - Math.log(2 * step);
            Check.close(law.logDensity(time), slope, 1e-5, "logDensity at " + time);
            Check.close(law.cdf(time) + Math.exp(law.logSurvival(time)), 1, 1e-10, "F + S at " + time);
        }
    }

    private void quantiles(Law law) {
        for (double p : FAR_SHARES) {
            double time = law.quantile(p);
            if (time == Double.POSITIVE_INFINITY) {
                Check.close(
                        Math.min(law.cdf(1e300), p),
                        law.cdf(1e300),
                        0,
                        "the share that ever fails, given an infinite quantile " + p + ",");
            } else if (model.plainTime() || !(time < 1e-300 + (1 + 1e-6) * law.supportStart())) {
                double expected = p < 0.5 ? Math.log(p) : Math.log1p(-p);
                Check.close(
                        p < 0.5 ? law.logCdf(time) : law.logSurvival(time),
                        expected,
                        1e-7,
                        "the logarithm of the tail at the quantile " + p);
            }
        }
    }

    private static void mean(Law law) {
        double mean = law.mean();
        if (mean != Double.POSITIVE_INFINITY) {
            Check.close(mean, law.integratedMean(), 1e-6 * Math.abs(mean), "the mean");
        }
    }

    private static void sampler(Law law) {
        int draws = 2000;
        RandomGenerator random = Streams.of(1, 0);
        double[] lives = DoubleStream.generate(() -> law.sample(random, 1e300))
                .limit(draws)
                .toArray();
        for (double time : times(law)) {
            double p = law.cdf(time);
            double share =
                    (double) Arrays.stream(lives).filter(life -> life <= time).count() / draws;
            Check.close(
                    share, p, 4.5 * Math.sqrt(p * (1 - p) / draws) + 2.0 / draws, "the share of draws below " + time);
        }
    }

    private void information(Law law) {
        // Over a short time a process's increments can be too small for a double, and then there is no general route.
        int inspections = model instanceof DegradationModel ? 4 : 0;
        for (double duration : Arrays.stream(times(law))
                .skip(inspections > 0 ? 3 : 1)
                .filter(time -> time > 0)
                .toArray()) {
            double[][] given = ExpectedInformation.of(law, regression.causes().size(), duration, inspections);
            double[][] general =
                    ExpectedInformation.general(law, regression.causes().size(), duration, inspections);
            for (int i = 0; i < given.length; i++) {
                for (int j = 0; j < given.length; j++) {
                    Check.close(
                            given[i][j],
                            general[i][j],
                            1e-6 * Math.sqrt(general[i][i] * general[j][j]),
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
                Law near = law.shifted(p, Math.copySign(28, limit));
                for (double time : times(at)) {
                    Check.close(
                            at.logSurvival(time),
                            near.logSurvival(time),
                            1e-6,
                            "logSurvival at the limit of " + parameter.name());
                    Check.close(
                            at.logDensity(time),
                            near.logDensity(time),
                            1e-6,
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
                    law.causeShare(0, time) + law.causeShare(1, time),
                    1,
                    1e-10,
                    "the sum of the causes' shares at " + time);
            Law[] alone = IntStream.range(0, 2)
                    .mapToObj(cause -> new Law(
                            competing.alone(cause),
                            IntStream.range(0, law.size())
                                    .mapToDouble(law.point()::linked)
                                    .toArray(),
                            law.point().site()))
                    .toArray(Law[]::new);
            if (!(Math.max(alone[0].logCdf(time), alone[1].logCdf(time)) < law.logCdf(time))
                    && law.causeShare(0, time) * law.causeShare(1, time) > 1e-6) {
                throw new AssertionError(
                        "by " + time + ", one cause alone fails as many units as both together, and should fail fewer");
            }
            Check.close(
                    alone[1].logDensity(time),
                    alone[1].logBetween(time * (1 - 1e-5), time * (1 + 1e-5)) - Math.log(2e-5 * time),
                    1e-5,
                    "logDensity of one cause alone at " + time);
            Differences.check(
                    law, "logCauseDensity at " + time, (at, out) -> competing.logCauseDensity(1, time, at, out));
            Differences.check(
                    law,
                    "logSurvival of one cause at " + time,
                    (at, out) -> competing.alone(1).logSurvival(time, at, out));
        }
    }

    private void recovery() {
        double[] truth = uneven(GUESSES.get(0));
        boolean wear = model instanceof DegradationModel;
        List<Arm> arms = new ArrayList<>();
        if (model instanceof PathModel) {
            IntStream.rangeClosed(0, 5)
                    .forEach(age ->
                            arms.add(new Arm(new double[1], 2000, GUESSES.get(0).life() * age / 5)));
            truth[truth.length - 1] -= 3;
        }
        for (int site = 0; site < Math.max(1, model.sites().size()) && !(model instanceof PathModel); site++) {
            Law law = new Law(model, truth, site);
            arms.add(new Arm(
                    new double[] {site}, wear ? 200 : 3000, law.quantile(0.9 * law.cdf(1e3 * law.quantile(0.3)))));
        }
        Rows rows = new Drawing(regression, truth, arms, wear ? 10 : 0).draw(Streams.of(2, 0));
        Estimates estimates = fitter.fit(regression, CorePlugin.MAXIMUM_LIKELIHOOD, Problem::maximise, rows, true)
                .estimates();
        for (int c = 0; c < truth.length; c++) {
            Check.close(
                    estimates.coefficients[c],
                    truth[c],
                    4.5 * Math.sqrt(estimates.covariance[c][c]),
                    "the estimate of " + regression.name(c));
        }
    }
}
