package dev.perdure.internal.prior;

import dev.perdure.api.InputException;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Elasticity;
import dev.perdure.internal.regression.LifeSlope;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import dev.perdure.study.Priors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One normal prior, on a linear function of the coefficients, or on a slope times an elasticity that is itself estimated. */
final class NormalPrior {
    /** Half of a range that holds 99%, in standard deviations. */
    private static final double HALF_RANGE = 2.575_829_303_548_900_4;

    final String name;
    final Link link;
    final double mean;
    final double sd;
    private final double[] terms;
    private final double offset;
    private final @Nullable LogElasticity factor;

    private NormalPrior(String name, Link link, double low, double high, double[] terms, double offset) {
        this(name, link, low, high, terms, offset, null);
    }

    private NormalPrior(
            String name,
            Link link,
            double low,
            double high,
            double[] terms,
            double offset,
            @Nullable LogElasticity factor) {
        this.factor = factor;
        this.name = name;
        this.link = link;
        this.mean = (low + high) / 2;
        this.sd = (high - low) / 2 / HALF_RANGE;
        this.terms = terms;
        this.offset = offset;
    }

    static List<NormalPrior> of(Regression regression) {
        List<NormalPrior> all = new ArrayList<>();
        LifeSlopes slopes = new LifeSlopes(regression);
        regression.study().priors().ranges().forEach((name, range) -> {
            if (slopes.isName(name)) {
                slopes.named(name, "priors").forEach(slope -> all.add(ofLifeSlope(regression, slope, range)));
            } else if (regression.layout().isOfCoefficient(name)) {
                all.add(new NormalPrior(
                        name,
                        Link.IDENTITY,
                        range.low(),
                        range.high(),
                        Linear.axis(regression.size(), regression.layout().coefficient(name, "priors")),
                        0));
            } else {
                parametersNamed(regression, name).forEach(p -> all.add(ofParameter(regression, p, range)));
            }
        });
        double[] fixed = regression.fixed();
        for (NormalPrior belief : all) {
            if (IntStream.range(0, fixed.length).noneMatch(c -> belief.involves(c) && Double.isNaN(fixed[c]))) {
                throw Notice.of("contradiction", "'" + belief.name + "' is fixed, and has a prior too.")
                        .about("priors")
                        .mend("Keep one of the two.")
                        .badInput();
            }
            if (all.stream().filter(belief::isOfSameValue).count() > 1) {
                throw Notice.of("contradiction", "'" + belief.name + "' has two priors, under two names.")
                        .about("priors")
                        .mend("Keep one of the two.")
                        .badInput();
            }
        }
        return all;
    }

    private boolean isOfSameValue(NormalPrior other) {
        int[] involved = IntStream.range(0, terms.length)
                .filter(c -> involves(c) || other.involves(c))
                .toArray();
        return Arrays.equals(terms, other.terms) || involved.length == 1;
    }

    private static NormalPrior ofLifeSlope(Regression regression, LifeSlope slope, Priors.Range range) {
        Elasticity elasticity = slope.elasticity();
        boolean isLinear = elasticity.estimatedShapes().isEmpty();
        return new NormalPrior(
                slope.name(),
                Link.IDENTITY,
                range.low(),
                range.high(),
                Linear.scaled(
                        Linear.axis(regression.size(), slope.coefficient()),
                        isLinear ? elasticity.at(regression.fixed()) : 1),
                0,
                isLinear ? null : new LogElasticity(regression, elasticity));
    }

    /** A refusal lists the slopes too, since an activation energy is one. */
    private static List<Integer> parametersNamed(Regression regression, String name) {
        try {
            return regression.layout().parametersNamed(name, "priors");
        } catch (InputException unknown) {
            List<String> slopes = IntStream.range(0, regression.size())
                    .filter(c -> regression.factorOf(c) >= 0)
                    .mapToObj(new LifeSlopes(regression)::advised)
                    .toList();
            throw slopes.isEmpty()
                    ? unknown
                    : unknown.notice()
                            .mend(" What a stress does has a name of its own: " + Words.list(slopes) + ".")
                            .badInput(unknown);
        }
    }

    private static NormalPrior ofParameter(Regression regression, int p, Priors.Range range) {
        Parameter parameter = regression.parameters().get(p);
        double low = regression.layout().linked(p, range.low(), "priors");
        double high = regression.layout().linked(p, range.high(), "priors");
        if (Double.isInfinite(high - low)) {
            throw Notice.of(
                            "bad-value",
                            "The prior of '" + parameter.name()
                                    + "' reaches the very end of its range, which a normal prior on the link scale cannot.")
                    .about("priors")
                    .mend("Give a value near to that end instead.")
                    .badInput();
        }
        if (regression.isConstant(p)) {
            return new NormalPrior(
                    parameter.name(),
                    parameter.link(),
                    low,
                    high,
                    Linear.axis(regression.size(), regression.intercept(p)),
                    0);
        }
        Condition use = regression.study().priors().use();
        Combinations.check(Feature.PRIOR_AT_USE, Feature.of(use, 0), parameter.name());
        Combinations.check(Feature.PRIOR_AT_USE, regression.features(), parameter.name());
        if (use.values().isEmpty()) {
            throw Notice.of(
                            "missing-key",
                            "Stress moves '" + parameter.name()
                                    + "', so its prior is on its value at use, and there is no use condition.")
                    .mend(
                            "Give constant stresses with ",
                            Setting.of("use"),
                            ". A saved fit can then be asked about any other condition.")
                    .badInput();
        }
        LinearPredictor place = regression.place(use, "use");
        return new NormalPrior(
                parameter.name(),
                parameter.link(),
                low,
                high,
                place.chain(Linear.axis(regression.size(), p), regression.fixed()),
                place.offset(p));
    }

    boolean involves(int coefficient) {
        return terms[coefficient] != 0;
    }

    /** On the link scale. */
    double value(double[] coefficients) {
        return (offset + sum(terms, coefficients)) * (factor == null ? 1 : factor.elasticity(coefficients));
    }

    /** A coefficient that plays no part may be infinite. */
    private static double sum(double[] terms, double[] values) {
        double sum = 0;
        for (int c = 0; c < terms.length; c++) {
            sum += terms[c] == 0 ? 0 : terms[c] * values[c];
        }
        return sum;
    }

    /** The same prior, for the coefficients of a design's centred and scaled terms. */
    NormalPrior centred(DesignMatrix design) {
        Regression regression = design.regression();
        double[] moved = terms.clone();
        for (int c = 0; c < moved.length; c++) {
            if (regression.factorOf(c) >= 0) {
                moved[c] =
                        (terms[c] - terms[regression.intercept(regression.parameterOf(c))] * design.terms().centres[c])
                                / design.terms().scales[c];
            }
        }
        return new NormalPrior(name, link, mean - HALF_RANGE * sd, mean + HALF_RANGE * sd, moved, offset, factor);
    }

    /** Adds the logarithm of its density, but for a constant. */
    void addTo(Quadratic sum, double[] coefficients, boolean slopes) {
        if (factor != null) {
            addProduct(sum, factor, coefficients, slopes);
            return;
        }
        double z = (value(coefficients) - mean) / sd;
        sum.value -= z * z / 2;
        if (slopes) {
            Linear.add(sum.gradient, -z / sd, terms);
            Linear.addOuter(sum.curvature, 1 / (sd * sd), terms);
        }
    }

    /** The elasticity is also the Jacobian from the slope to the product, without which this prior would say something of the shape. */
    private void addProduct(Quadratic sum, LogElasticity of, double[] coefficients, boolean slopes) {
        double elasticity = of.elasticity(coefficients);
        double value = elasticity * sum(terms, coefficients);
        double z = (value - mean) / sd;
        sum.value += Math.log(Math.abs(elasticity)) - z * z / 2;
        if (slopes) {
            Quadratic log = of.evaluate(coefficients);
            double[] ofSlope = Linear.scaled(terms, elasticity);
            double[] gradient = Linear.plus(ofSlope, value, log.gradient);
            double pull = z / sd;
            Linear.add(sum.gradient, 1, Linear.plus(log.gradient, -pull, gradient));
            Linear.addOuter(sum.curvature, 1 / (sd * sd), gradient);
            Linear.add(sum.curvature, 1 - pull * value, log.curvature);
            for (int i = 0; i < terms.length; i++) {
                Linear.add(sum.curvature[i], pull * log.gradient[i], gradient);
                Linear.add(sum.curvature[i], pull * ofSlope[i], log.gradient);
            }
        }
    }
}
