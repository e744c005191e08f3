package dev.perdure.internal.regression;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import java.util.Arrays;
import java.util.List;

/** The rows' terms of the relations whose own parameters are fitted. They have no column, and make a predictor that is not linear. */
final class FittedTerms {
    private final DesignMatrix design;
    private final TermColumns columns;
    private final List<RelationTerm> fitted;

    FittedTerms(DesignMatrix design, TermColumns columns) {
        this.design = design;
        this.columns = columns;
        this.fitted = design.regression().fittedTerms();
    }

    private Jet at(RelationTerm term, double[] centred, int row) {
        double[] own = term.own(centred);
        Arrays.setAll(own, i -> own[i] / columns.scales[term.slope + 1 + i]);
        return term.at(design.codes(design.standIn(row)), own)
                .minus(columns.centres[term.slope])
                .dividedBy(columns.scales[term.slope]);
    }

    /** Adds to the link-scale parameters, and writes their slopes in these coefficients as the terms. */
    void locate(double[] centred, int row, double[] terms, double[] linked) {
        for (RelationTerm term : fitted) {
            Jet value = at(term, centred, row);
            linked[columns.slots[term.slope]] += centred[term.slope] * value.value();
            terms[term.slope] = value.value();
            for (int i = 0; i < term.size; i++) {
                int c = term.slope + 1 + i;
                terms[c] = centred[term.slope] * value.first(i) / columns.scales[c];
            }
        }
    }

    /** The part of the lower triangle that comes from the predictor's own second derivatives. */
    void addCurvature(double[] centred, int row, double weight, Derivatives out, double[][] curvature) {
        for (RelationTerm term : fitted) {
            Jet value = at(term, centred, row);
            double score = weight * out.first(columns.slots[term.slope]);
            for (int i = 0; i < term.size; i++) {
                int c = term.slope + 1 + i;
                curvature[c][term.slope] -= score * value.first(i) / columns.scales[c];
                for (int j = 0; j <= i; j++) {
                    int d = term.slope + 1 + j;
                    curvature[c][d] -=
                            score * centred[term.slope] * value.second(i, j) / columns.scales[c] / columns.scales[d];
                }
            }
        }
    }
}
