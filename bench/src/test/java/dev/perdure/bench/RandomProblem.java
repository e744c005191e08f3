package dev.perdure.bench;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.simulate.Arm;
import dev.perdure.internal.simulate.Drawing;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** A true model and data drawn from it, decided by a seed and a number alone. */
final class RandomProblem {
    static final Catalog CATALOG = Catalog.load(List.of());

    /** Listed, so that a number names the same problem whatever the order of the class path. */
    static final List<String> MODELS = List.of(
            "weibull",
            "exponential",
            "loglogistic",
            "gamma",
            "weibull-limited",
            "normal",
            "logistic",
            "sev",
            "wiener-process",
            "inverse-gaussian-process",
            "competing-weibull",
            "competing-exponential",
            "frailty-gamma",
            "frailty-stable",
            "frailty-none",
            "frailty-lab-field",
            "gamma-process",
            "lognormal");

    /** These have the negative numbers, so that a problem's number keeps its meaning as models are added. */
    static final List<String> WIDER_MODELS =
            List.of("weibull-3p", "lognormal-3p", "generalized-gamma", "weibull-mixture");

    final Regression regression;
    /** Null if a cause never occurred, since the fitted model then lacks it. */
    final double[] truth;

    /** The truth, or something like it where there is none. */
    final double[] centre;

    final Rows rows;
    final RandomGenerator random;
    final String description;
    private final double spread;

    RandomProblem(long seed, int number) {
        random = Streams.of(seed, number);
        Offer<LifeModel> offer = offer(number);
        Choice choice = choice(offer);
        LifeModel plain = offer.create(choice);
        int stresses = 1 + random.nextInt(2);
        Model model = model(choice, plain, stresses);
        Regression drawn = Assembly.regression(
                CATALOG, model, List.of("A", "B", "C").subList(0, 2 + random.nextInt(2)), name -> List.of());
        int units = (int) Math.round(logUniform(5, plain instanceof DegradationModel ? 500 : 5000));
        double life = logUniform(1e-9, 1e20);
        // On plain time a wide spread would draw negative lives.
        double shape = logUniform(plain.plainTime() ? 25 : 0.1, 50);
        double failing = random.nextInt(5) == 0 ? 0.9999 : logUniform(0.001, 1);
        double[] values = values(drawn, life, shape);
        boolean wear = plain instanceof DegradationModel;
        int inspections = wear || random.nextInt(4) == 0 ? inspections(drawn) : 0;
        Law middle = drawn.place(new double[stresses + 1]).law(values);
        double duration = wear
                ? life * logUniform(0.3, 3) * Math.max(1, 1 / (shape * shape))
                : middle.quantile(failing * middle.cdf(1e300));
        Rows whole = new Drawing(
                        drawn, values, arms(stresses, Math.max(1, plain.sites().size()), units, duration), inspections)
                .draw(random);
        Records records = wear ? Records.WHOLE : records();
        double blank = blankShare(drawn);
        rows = wear ? whole : records.of(whole, duration, inspections, blank, random);
        Regression free = Assembly.regression(CATALOG, model, rows);
        truth = free.layout().names().equals(drawn.layout().names()) ? values : null;
        centre = truth == null ? values(free, life, shape) : truth;
        regression = random.nextInt(5) == 0 ? withOneFixed(model, free) : free;
        spread = life / shape;
        description = String.format(
                Locale.ROOT,
                "%d:%d %s%s: %d units, %d failed, %d stresses, %d inspections, %s, %.0f%% blank, fixed %s, shape %.3g, life %.3g",
                seed,
                number,
                choice.name(),
                choice.options(),
                rows.counts().units(),
                rows.counts().failures(),
                stresses,
                inspections,
                records,
                100 * blank,
                regression.study().fixed().keySet(),
                shape,
                life);
    }

    /** A large step in a coefficient. */
    double unit(int coefficient) {
        boolean isTime = regression.model().plainTime()
                && regression
                                .parameters()
                                .get(regression.parameterOf(coefficient))
                                .link()
                        == Link.IDENTITY;
        return isTime ? spread : 1;
    }

    private static Offer<LifeModel> offer(int number) {
        String name = number < 0 ? WIDER_MODELS.get(-number % WIDER_MODELS.size()) : MODELS.get(number % MODELS.size());
        return CATALOG.offers(ExtensionPoint.MODEL).stream()
                .filter(candidate -> candidate.extension().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Choice choice(Offer<LifeModel> offer) {
        Choice choice = Choice.of(offer.extension().name());
        return offer.hasOption("time") && random.nextInt(3) == 0 ? choice.with("time", "power") : choice;
    }

    private static Model model(Choice choice, LifeModel plain, int stresses) {
        // A model that stress does not move by default has it on its first parameter.
        List<String> affects = plain.sites().isEmpty()
                ? List.of()
                : List.of(plain.parameters().get(0).name());
        Model model = Model.of(choice).withThreshold(1);
        for (String name : List.of("x", "y").subList(0, stresses)) {
            model = model.withStress(Stress.of(name, "linear").affecting(affects));
        }
        return model;
    }

    /** The judge integrates each interval with a cause, so those get fewer. */
    private int inspections(Regression drawn) {
        return 1 + random.nextInt(drawn.causes().isEmpty() ? 6 : 3);
    }

    private Records records() {
        return random.nextInt(4) > 0 ? Records.WHOLE : Records.values()[1 + random.nextInt(2)];
    }

    /** The share of failures whose cause is left blank. */
    private double blankShare(Regression drawn) {
        return drawn.causes().isEmpty() || random.nextBoolean() ? 0 : random.nextDouble(0.1, 0.95);
    }

    private Regression withOneFixed(Model model, Regression free) {
        int fixed = random.nextInt(free.size());
        return Assembly.regression(CATALOG, model.withFixed(free.name(fixed), centre[fixed]), rows);
    }

    private double logUniform(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private double[] values(Regression drawn, double life, double shape) {
        StartingGuess guess = StartingGuess.of(life, 1 / shape, random.nextDouble(0.05, 0.98));
        double[] linked = drawn.model().start(guess);
        double[] longer =
                drawn.model().start(StartingGuess.of(life * (1 + Math.min(2, 1 / shape)), 1 / shape, guess.share()));
        double[] values = new double[drawn.size()];
        for (int c = 0; c < values.length; c++) {
            int p = drawn.parameterOf(c);
            boolean dependence = drawn.parameters().get(p).limit().isPresent();
            if (drawn.factorOf(c) < 0) {
                values[c] = linked[p] + (dependence ? random.nextDouble(-2, 2) : 0);
            } else {
                values[c] = (linked[p] - longer[p]) * random.nextDouble(0.2, 2);
            }
        }
        return values;
    }

    private List<Arm> arms(int stresses, int sites, int units, double duration) {
        double[][] points = stresses == 1
                ? new double[][] {{-1}, {1}, {0.2}, {-0.4}}
                : new double[][] {{-1, -1}, {1, 0}, {0, 1}, {1, 1}, {-1, 0.5}};
        int levels = Math.min(units / sites, stresses + 1 + random.nextInt(3));
        List<Arm> arms = new ArrayList<>();
        for (int i = 0; i < levels * sites; i++) {
            double[] codes = Arrays.copyOf(points[i / sites], stresses + 1);
            codes[stresses] = i % sites;
            arms.add(new Arm(codes, (units + i) / (levels * sites), duration));
        }
        return arms;
    }
}
