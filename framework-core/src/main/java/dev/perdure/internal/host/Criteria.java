package dev.perdure.internal.host;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Extension;
import dev.perdure.api.Information;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import dev.perdure.api.PlanningContext;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The built-in design criteria. */
final class Criteria {
    private Criteria() {}

    static List<Extension<DesignCriterion>> all() {
        return List.of(
                Extension.of(
                        CorePlugin.QUANTILE,
                        "The variance of the logarithm of a life quantile at use; the default",
                        List.of(Option.number("p", CorePlugin.USUAL_SHARE, "the share failed")),
                        Criteria::quantile),
                Extension.of(
                        "fail-probability",
                        "The variance of a failure probability at use, on the scale of the model's probability plot",
                        List.of(Option.number("time", "the time by which")),
                        Criteria::probability),
                Extension.of(
                        "coefficient",
                        "The variance of one coefficient",
                        List.of(Option.text("of", "its name, such as mu:celsius")),
                        options -> {
                            String name = options.text("of");
                            return new Variance(context -> context.coefficientGradient(name), OptionalDouble.empty());
                        }),
                Extension.of(
                        "d-optimal", "The joint uncertainty of all k coefficients: det(M)^(-1/k)", new Determinant()));
    }

    private static DesignCriterion quantile(Options options) {
        double p = options.number("p");
        if (!(p > 0 && p < 1)) {
            throw Notice.of("bad-value", "The criterion's 'p' is " + Digits.exact(p) + ".")
                    .about("criterion")
                    .mend("It is a share between 0 and 1: 0.1 for the B10 life.")
                    .badInput();
        }
        return new Variance(context -> context.quantileGradient(p), OptionalDouble.of(p));
    }

    private static DesignCriterion probability(Options options) {
        double time = options.number("time");
        if (!(time > 0)) {
            throw Notice.of("bad-value", "The criterion's 'time' is " + Digits.exact(time) + ".")
                    .about("criterion")
                    .mend("It must be above 0.")
                    .badInput();
        }
        return new Variance(context -> context.probabilityGradient(time), OptionalDouble.empty());
    }

    /** c-optimality: hᵀM⁻¹h. */
    private record Variance(Function<PlanningContext, double[]> gradient, OptionalDouble quantile)
            implements DesignCriterion {
        @Override
        public double value(Information information, PlanningContext context) {
            return information.variance(gradient.apply(context));
        }

        @Override
        public Optional<double[][]> slope(Information information, PlanningContext context) {
            double[][] slope = new double[information.size()][information.size()];
            Linear.addOuter(slope, 1, information.solve(gradient.apply(context)));
            return Optional.of(slope);
        }

        @Override
        public boolean isVariance() {
            return true;
        }
    }

    /** D-optimality: det(M)^(−1/k). */
    private static final class Determinant implements DesignCriterion {
        @Override
        public double value(Information information, PlanningContext context) {
            return Math.exp(-information.logDeterminant() / information.size());
        }

        @Override
        public Optional<double[][]> slope(Information information, PlanningContext context) {
            double[][] slope = new double[information.size()][information.size()];
            Linear.add(slope, value(information, context) / information.size(), information.inverse());
            return Optional.of(slope);
        }
    }
}
