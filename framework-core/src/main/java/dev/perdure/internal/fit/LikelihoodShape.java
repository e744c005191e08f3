package dev.perdure.internal.fit;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Point;
import dev.perdure.data.Observations;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Modality;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a model and its data tell a search beforehand. */
final class LikelihoodShape implements Modality {
    /** With more truncated rows, or more failures among causes, the maxima draw together. */
    private static final int FEW = 100;

    private final DesignMatrix design;
    private final Regression regression;
    private final LifeModel model;
    private final Observations.Counts counts;
    private final boolean isRegular;
    private final StartingGuess guess;
    private final List<double[]> starts;

    LikelihoodShape(DesignMatrix design, ObservationKind kind) {
        this.design = design;
        this.regression = design.regression();
        this.model = regression.model();
        this.counts = design.rows().counts();
        this.isRegular = kind.isRegular(regression.response().model());
        List<StartingGuess> guesses = Trends.addedTo(kind.guesses(design), design);
        this.guess = guesses.get(0);
        this.starts = StartingValues.starts(design, guesses);
    }

    Coordinates coordinates() {
        return new Coordinates(
                regression.layout(),
                design.terms().centres,
                design.terms().scales,
                regression.fixed(),
                StartingValues.units(regression, guess));
    }

    /** The parameter values at the centre of the tested stresses. */
    static Point inTheMiddle(DesignMatrix design, double[] centred) {
        Regression regression = design.regression();
        double[] linked = new double[regression.parameters().size()];
        Arrays.setAll(
                linked, p -> centred[regression.intercept(p)] + design.terms().typicalOffset(p));
        return new ParameterValues(regression.parameters(), false).set(linked, design.covariates(0));
    }

    @Override
    public List<double[]> starts() {
        return starts;
    }

    @Override
    public int size() {
        return design.rows().size();
    }

    /** With one spread for all, the log-likelihood of a location-scale family is concave in some coordinates. */
    @Override
    public boolean isUnimodal() {
        return ModelForm.isLocationScale(model)
                && regression.isConstant(1)
                && !design.rows().isTruncated()
                && !design.varies();
    }

    @Override
    public boolean isRegular() {
        return isRegular;
    }

    /** A few truncated lives, or a mixture whose parts a fixed value tells apart. */
    @Override
    public boolean isScattered() {
        return (design.rows().isTruncated() && size() <= FEW)
                || (hasSpikes() && !regression.study().fixed().isEmpty());
    }

    @Override
    public boolean hasCompetingBranches() {
        return regression.causes().size() > 1 && counts.failures() < FEW;
    }

    @Override
    public boolean hasSpikes() {
        return model.hasSpikes() && counts.exact() > 0;
    }

    @Override
    public Optional<Notice> spike(double[] centred) {
        return hasSpikes() ? model.spike(inTheMiddle(design, centred), guess) : Optional.empty();
    }

    /** Where a threshold meets an interval's end. */
    @Override
    public boolean mayHaveKink(double[] centred) {
        return counts.exact() < counts.failures()
                && !model.plainTime()
                && model.supportStart(inTheMiddle(design, centred)) > 0;
    }

    @Override
    public Optional<UnaryOperator<double[]>> relabelling(double[] centred) {
        return model.relabelling(inTheMiddle(design, centred));
    }

    /** A time shows by starting elsewhere in another unit of time. */
    @Override
    public boolean hasUnit(int parameter) {
        return parameter >= regression.unitParameters().size()
                || model.start(guess)[parameter] != model.start(guess.times(2))[parameter];
    }

    @Override
    public void tie(double[] fixed) {
        regression.tie(fixed);
    }
}
