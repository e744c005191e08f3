package dev.perdure.internal.regression;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.law.Law;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One condition as the regression sees it: what each coefficient is multiplied by there. */
public final class Place {
    private final Regression regression;
    private final double[] terms;
    private final double[] offsets;
    private final int site;

    Place(Regression regression, double[] terms, double[] offsets, int site) {
        this.regression = regression;
        this.terms = terms;
        this.offsets = offsets;
        this.site = site;
    }

    public int site() {
        return site;
    }

    public double term(int coefficient) {
        return terms[coefficient];
    }

    public double offset(int parameter) {
        return offsets[parameter];
    }

    /** The link-scale parameter values. */
    public double[] linked(double[] coefficients) {
        double[] linked = offsets.clone();
        for (int c = 0; c < terms.length; c++) {
            linked[regression.parameterOf(c)] += coefficients[c] * terms[c];
        }
        return linked;
    }

    /** The model's life distribution here. */
    public Law law(double[] coefficients) {
        return law(regression.model(), coefficients);
    }

    /** The life distribution of a model with the same parameters, such as one cause's. */
    public Law law(LifeModel model, double[] coefficients) {
        return new Law(model, regression.parameters(), linked(coefficients), site);
    }

    /** Whether lives start at a threshold that is estimated, for which large-sample theory is a poor guide. */
    public boolean estimatesThreshold(double[] coefficients) {
        Law law = law(coefficients);
        double[] fixed = regression.fixed();
        return law.supportStart() > 0
                && IntStream.range(0, fixed.length)
                        .anyMatch(c -> Double.isNaN(fixed[c]) && law.supportMovesWith(regression.parameterOf(c)));
    }

    /** From a gradient in the parameters to one in the coefficients. */
    public double[] chain(double[] gradient) {
        double[] chained = new double[terms.length];
        Arrays.setAll(chained, c -> gradient[regression.parameterOf(c)] * terms[c]);
        return chained;
    }
}
