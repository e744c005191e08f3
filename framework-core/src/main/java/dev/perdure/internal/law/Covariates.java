package dev.perdure.internal.law;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;

/** What a model reads of a row besides its parameters: the site, and the values of its own columns. Immutable. */
public final class Covariates {
    /** For a model without sites or columns. */
    public static final Covariates NONE = new Covariates(0, new double[0]);

    private final int site;
    private final double[] values;

    public Covariates(int site, double[] values) {
        this.site = site;
        this.values = values;
    }

    /** Midway between a model's usual values, for where there is no data. */
    public static Covariates usual(LifeModel model, int site) {
        return new Covariates(
                site,
                model.covariates().stream()
                        .mapToDouble(each -> (each.low() + each.high()) / 2)
                        .toArray());
    }

    public static Covariates of(Point at) {
        return at instanceof ParameterValues own ? own.covariates() : new Covariates(at.site(), new double[0]);
    }

    int site() {
        return site;
    }

    double value(int index) {
        return values[index];
    }
}
