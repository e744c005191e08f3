package dev.perdure.internal.repairs;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Covariate;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.SpecialCase;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.law.ModelForm;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A law on plain time, given survival to 0: its hazard is the same, and its cumulative hazard counts from when a system was new. */
class FromAgeZero implements LifeModel {
    private final LifeModel model;
    private final int size;

    private FromAgeZero(LifeModel model) {
        this.model = model;
        this.size = model.parameters().size();
    }

    /** Any other law is returned as it is. */
    static LifeModel of(LifeModel model) {
        return model.plainTime()
                ? ModelForm.causes(model).<LifeModel>map(WithCauses::new).orElseGet(() -> new FromAgeZero(model))
                : model;
    }

    final void condition(Point at, Derivatives out) {
        Derivatives survived = new Derivatives(size);
        model.logSurvival(0, at, survived);
        out.add(survived, -1);
    }

    @Override
    public final List<Parameter> parameters() {
        return model.parameters();
    }

    @Override
    public final void logSurvival(double time, Point at, Derivatives out) {
        model.logSurvival(time, at, out);
        condition(at, out);
    }

    @Override
    public final void logDensity(double time, Point at, Derivatives out) {
        model.logDensity(time, at, out);
        condition(at, out);
    }

    @Override
    public final double[] start(Guess guess) {
        return model.start(guess);
    }

    @Override
    public final List<double[]> otherStarts(Guess guess) {
        return model.otherStarts(guess);
    }

    @Override
    public final StandardDistribution paper() {
        return model.paper();
    }

    @Override
    public final List<String> sites() {
        return model.sites();
    }

    @Override
    public final List<Covariate> covariates() {
        return model.covariates();
    }

    @Override
    public final List<Derived> derived() {
        return model.derived();
    }

    @Override
    public final boolean hasSpikes() {
        return model.hasSpikes();
    }

    @Override
    public final Optional<Notice> spike(Point at, Guess guess) {
        return model.spike(at, guess);
    }

    @Override
    public final Optional<UnaryOperator<double[]>> relabelling(Point at) {
        return model.relabelling(at);
    }

    @Override
    public final List<SpecialCase> specialCases() {
        return model.specialCases();
    }

    private static final class WithCauses extends FromAgeZero implements CompetingModel {
        private final CompetingModel competing;

        WithCauses(CompetingModel competing) {
            super(competing);
            this.competing = competing;
        }

        @Override
        public CompetingModel withCauses(List<String> causes) {
            return new WithCauses(competing.withCauses(causes));
        }

        @Override
        public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
            competing.logCauseDensity(cause, time, at, out);
            condition(at, out);
        }

        @Override
        public LifeModel alone(int cause) {
            return of(competing.alone(cause));
        }
    }
}
