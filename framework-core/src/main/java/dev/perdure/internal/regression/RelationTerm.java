package dev.perdure.internal.regression;

import dev.perdure.PluginException;
import dev.perdure.api.Jet;
import dev.perdure.api.RelationPoint;
import java.util.Arrays;
import java.util.List;

/** The term of a relation with covariates or parameters, in one of the model's parameters. The relation's own follow its slope among the coefficients. */
public final class RelationTerm {
    /** Stands in for an infinite term. Times any slope that shows in data, it puts life beyond all others, and still leaves it a number. */
    static final double FAR = 100;

    /** The coefficient that multiplies it. */
    final int slope;

    final int size;
    final int place;
    private final Factor factor;
    private final List<CovariateColumn> others;

    RelationTerm(int slope, int place, Factor factor, List<CovariateColumn> others) {
        this.slope = slope;
        this.place = place;
        this.factor = factor;
        this.others = others;
        this.size = factor.relation().parameters().size();
    }

    /** The relation's parameters among all coefficients. */
    double[] own(double[] coefficients) {
        return Arrays.copyOfRange(coefficients, slope + 1, slope + 1 + size);
    }

    boolean isFitted(double[] fixed) {
        return Arrays.stream(own(fixed)).anyMatch(Double::isNaN);
    }

    /** For a stress in this range; a fixed parameter starts at its value. */
    double[] start(double[] range, double[] fixed) {
        double[] given = start(range, 1);
        double[] start = own(fixed);
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? given[i] : start[i]);
        return start;
    }

    private double[] start(double[] range, double stretch) {
        double[] start = factor.relation().start(stretch * factor.passed(range[0]), stretch * factor.passed(range[1]));
        if (start.length != size) {
            throw new PluginException(
                    "The relation '" + factor.stress().relation().name() + "' gave " + start.length
                            + " starting values for " + size + " parameters.",
                    null);
        }
        return start;
    }

    /** A large step in a parameter. One that is in the stress's unit shows that by starting elsewhere in another. */
    double step(double[] range, int parameter) {
        double moved = Math.abs(start(range, 2)[parameter] - start(range, 1)[parameter]);
        return moved > 0 && Double.isFinite(moved) ? moved : 1;
    }

    /** With derivatives in the relation's parameters. NaN where the stress is impossible. */
    Jet at(double[] codes, double[] own) {
        if (!Double.isFinite(factor.term(codes[place]))) {
            return Jet.constant(Double.NaN);
        }
        Jet term = factor.relation().term(new RelationPoint() {
            @Override
            public double stress() {
                return factor.passed(codes[place]);
            }

            @Override
            public double covariate(int index) {
                return others.get(index).value(codes);
            }

            @Override
            public Jet parameter(int index) {
                return Jet.variable(own[index], index, size);
            }
        });
        return Double.isInfinite(term.value()) ? Jet.constant(Math.copySign(FAR, term.value())) : term;
    }
}
