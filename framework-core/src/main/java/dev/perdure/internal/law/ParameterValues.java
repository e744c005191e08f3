package dev.perdure.internal.law;

import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine's reusable {@link Point}. It inverts a link, or builds a jet, only when a value has changed. */
public final class ParameterValues implements Point {
    private final Link[] links;
    private final double[] linked;
    private final double[] natural;
    private final @Nullable Jet[] jets;
    private final @Nullable Jet[] linkedJets;
    private final boolean derivatives;
    private Covariates covariates = Covariates.NONE;

    private final int variables;

    public ParameterValues(List<Parameter> parameters, boolean derivatives) {
        this(parameters, derivatives, parameters.size());
    }

    /** With derivatives in the first few parameters alone, since narrow jets are quicker. */
    public ParameterValues(List<Parameter> parameters, boolean derivatives, int variables) {
        this.variables = variables;
        int size = parameters.size();
        this.links = new Link[size];
        for (int i = 0; i < size; i++) {
            links[i] = parameters.get(i).link();
        }
        this.linked = new double[size];
        this.natural = new double[size];
        this.jets = new Jet[size];
        this.linkedJets = new Jet[size];
        this.derivatives = derivatives;
        Arrays.fill(natural, Double.NaN);
    }

    public void set(int parameter, double value) {
        if (linked[parameter] != value) {
            linked[parameter] = value;
            natural[parameter] = Double.NaN;
            jets[parameter] = null;
            linkedJets[parameter] = null;
        }
    }

    public ParameterValues set(double[] values, Covariates others) {
        for (int i = 0; i < values.length; i++) {
            set(i, values[i]);
        }
        covariates = others;
        return this;
    }

    /** Takes the first values of another point, and its covariates. */
    public void copy(Point other) {
        for (int i = 0; i < linked.length; i++) {
            set(i, other.linked(i));
        }
        covariates = Covariates.of(other);
    }

    public static boolean hasDerivatives(Point at) {
        return at instanceof ParameterValues values && values.derivatives;
    }

    public double[] linked() {
        return linked.clone();
    }

    @Override
    public double linked(int parameter) {
        return linked[parameter];
    }

    @Override
    public double value(int parameter) {
        if (Double.isNaN(natural[parameter])) {
            natural[parameter] = links[parameter].invert(linked[parameter]);
        }
        return natural[parameter];
    }

    @Override
    public Jet jet(int parameter) {
        Jet jet = jets[parameter];
        if (jet == null) {
            double value = value(parameter);
            jet = switch (links[parameter]) {
                case IDENTITY -> linkedJet(parameter);
                case LOG -> linkedJet(parameter).apply(value, value, value);
                case FISHER -> linkedJet(parameter).apply(value, 1 - value * value, -2 * value * (1 - value * value));
                case LOGIT -> {
                    double rest = Link.LOGIT.invert(-linked[parameter]);
                    yield linkedJet(parameter).apply(value, value * rest, value * rest * (rest - value));
                }
            };
            jets[parameter] = jet;
        }
        return jet;
    }

    @Override
    public Jet linkedJet(int parameter) {
        Jet jet = linkedJets[parameter];
        if (jet == null) {
            jet = derivatives ? Jet.variable(linked[parameter], parameter, variables) : Jet.constant(linked[parameter]);
            linkedJets[parameter] = jet;
        }
        return jet;
    }

    @Override
    public int site() {
        return covariates.site();
    }

    @Override
    public double covariate(int index) {
        return covariates.value(index);
    }

    public Covariates covariates() {
        return covariates;
    }
}
