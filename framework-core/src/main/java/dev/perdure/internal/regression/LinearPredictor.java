package dev.perdure.internal.regression;

import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.exposure.CumulativeExposure;
import dev.perdure.internal.exposure.StressHistory;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One condition as the regression sees it: what each coefficient is multiplied by there, and which of its law's parameters it
 * adds to. Under a profile that law is {@link CumulativeExposure}, and each slope is a parameter of its own.
 */
public final class LinearPredictor {
    private final Regression regression;
    private final double[] terms;
    private final double[] offsets;
    private final double[] codes;
    private final Covariates covariates;

    private final int[] slots;
    private final @Nullable StressHistory course;
    private final double origin;

    private LinearPredictor(
            Regression regression,
            double[] terms,
            double[] offsets,
            double[] codes,
            @Nullable StressHistory course,
            double origin) {
        this.course = course;
        this.origin = origin;
        this.slots = course == null
                ? regression.layout().owners
                : exposedSlots(regression, regression.parameters().size());
        this.regression = regression;
        this.terms = terms;
        this.offsets = offsets;
        this.codes = codes;
        this.covariates = regression.conditions().covariates(codes);
    }

    static LinearPredictor steady(Regression regression, double[] terms, double[] offsets, double[] codes) {
        return new LinearPredictor(regression, terms, offsets, codes, null, 0);
    }

    static LinearPredictor along(Regression regression, StressHistory course, double[] codes) {
        double[] ones = new double[regression.size()];
        Arrays.fill(ones, 1);
        return new LinearPredictor(regression, ones, new double[ones.length], codes, course, 0);
    }

    /** Each coefficient's parameter in the {@link CumulativeExposure} law of a model that has so many. */
    static int[] exposedSlots(Regression regression, int parameters) {
        return IntStream.range(0, regression.size())
                .map(c -> {
                    int p = regression.parameterOf(c);
                    return regression.factorOf(c) < 0 ? p : parameters + c - p - 1;
                })
                .toArray();
    }

    /** For a life that starts at a time of its profile. */
    public LinearPredictor from(double time) {
        return new LinearPredictor(regression, terms, offsets, codes, course, time);
    }

    /** Whether the model says that a share of the units may never fail. */
    public boolean mayNeverFail() {
        return regression.conditions().mayNeverFail();
    }

    public boolean isSteady() {
        return course == null;
    }

    /** False where stress changes on the way, and the model does not say what that does to life. */
    public boolean hasLife() {
        return course == null || regression.conditions().pace().givesLife(course, origin);
    }

    /** How stress changes in the life that starts here: 0 if it never does, the length of its cycle, or else infinity. */
    public double cycle() {
        if (course == null || !course.changesAfter(origin)) {
            return 0;
        }
        return course.repeats() ? course.period() : Double.POSITIVE_INFINITY;
    }

    /** The constant condition that ages a unit as much by a time, and does so to first order at nearby coefficients. */
    public LinearPredictor tangent(double[] coefficients, double time) {
        if (course == null) {
            return this;
        }
        Law law = law(coefficients);
        double[] steady = terms.clone();
        double[] offset = new double[regression.parameters().size()];
        ((CumulativeExposure) law.model()).equivalent(time, law.point()).forEach((moved, equivalent) -> {
            System.arraycopy(equivalent, 0, steady, regression.intercept(moved) + 1, equivalent.length - 1);
            offset[moved] = equivalent[equivalent.length - 1];
        });
        return steady(regression, steady, offset, codes);
    }

    /** A cycle as the constant condition that ages a unit as fast in the long run; any other place as it is. */
    public LinearPredictor averaged(double[] coefficients) {
        return course != null && course.repeats() ? tangent(coefficients, course.period()) : this;
    }

    /** The part of a gradient that {@link #averaged} leaves out: where stress multiplies a power of time, that condition moves with the power. */
    public double[] throughAverage(double[] coefficients, ToDoubleFunction<LinearPredictor> function) {
        double[] gradient = new double[coefficients.length];
        if (course != null && course.repeats()) {
            double step = Tolerances.CENTRAL_STEP;
            regression.conditions().pace().powers().map(regression::intercept).forEach(c -> {
                double[] axis = Linear.axis(coefficients.length, c);
                gradient[c] = (function.applyAsDouble(averaged(Linear.plus(coefficients, step, axis)))
                                - function.applyAsDouble(averaged(Linear.plus(coefficients, -step, axis))))
                        / (2 * step);
            });
        }
        return gradient;
    }

    /** The law's parameter that a coefficient adds to. */
    public int slot(int coefficient) {
        return slots[coefficient];
    }

    public Covariates covariates() {
        return covariates;
    }

    /** Whether the link-scale parameters are linear in the coefficients, as they are unless a relation's own parameters are fitted. */
    public boolean isLinear() {
        return regression.fittedTerms().isEmpty();
    }

    /** The slope of its parameter in each coefficient: for most, the term that it multiplies. */
    public double[] terms(double[] coefficients) {
        double[] slopes = terms.clone();
        for (RelationTerm term : regression.fittedTerms()) {
            Jet value = term.at(codes, term.own(coefficients));
            slopes[term.slope] = value.value();
            for (int i = 0; i < term.size; i++) {
                slopes[term.slope + 1 + i] = coefficients[term.slope] * value.first(i);
            }
        }
        return slopes;
    }

    public double offset(int parameter) {
        return offsets[parameter];
    }

    /** The link-scale parameter values. */
    public double[] linked(double[] coefficients) {
        double[] linked = offsets.clone();
        for (int c = 0; c < terms.length; c++) {
            linked[slots[c]] += coefficients[c] * terms[c];
        }
        for (RelationTerm term : regression.fittedTerms()) {
            linked[slots[term.slope]] += coefficients[term.slope]
                    * term.at(codes, term.own(coefficients)).value();
        }
        return linked;
    }

    /** The model's life distribution here. */
    public Law law(double[] coefficients) {
        return law(regression.model(), coefficients);
    }

    /** The life distribution of a model with the same parameters, such as one cause's. */
    public Law law(LifeModel model, double[] coefficients) {
        if (course == null) {
            return new Law(model, regression.parameters(), linked(coefficients), covariates);
        }
        StressHistory followed = course;
        AgeingRate pace = regression.conditions().pace();
        return new Law(
                ModelForm.changed(model, inner -> CumulativeExposure.of(inner, pace, followed, origin)),
                linked(coefficients),
                covariates);
    }

    /** The law of one unit, whose group's effects are in the intercepts. */
    public Law unitLaw(double[] coefficients) {
        double[] all = linked(coefficients);
        int first = regression.unitParameters().size();
        int shared = regression.parameters().size() - first;
        double[] own = Arrays.copyOf(all, all.length - shared);
        System.arraycopy(all, first + shared, own, first, own.length - first);
        LifeModel unit = regression.response().model();
        return course == null
                ? new Law(unit, regression.unitParameters(), own, covariates)
                : new Law(CumulativeExposure.of(unit, regression.conditions().pace(), course, origin), own, covariates);
    }

    /** Whether lives start at a threshold that is estimated, for which large-sample theory is a poor guide. */
    public boolean estimatesThreshold(double[] coefficients) {
        Law law = law(coefficients);
        double[] fixed = regression.fixed();
        return law.supportStart() > 0
                && IntStream.range(0, fixed.length)
                        .anyMatch(c -> Double.isNaN(fixed[c])
                                && law.shifted(regression.parameterOf(c), TimeScale.STEP)
                                                .supportStart()
                                        != law.supportStart());
    }

    /** From a gradient in the parameters to one in the coefficients. */
    public double[] chain(double[] gradient, double[] coefficients) {
        double[] chained = terms(coefficients);
        Arrays.setAll(chained, c -> gradient[slots[c]] * chained[c]);
        return chained;
    }
}
