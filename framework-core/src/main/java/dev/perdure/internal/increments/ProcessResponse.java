package dev.perdure.internal.increments;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Setting;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.readings.ReadingResponse;
import dev.perdure.internal.regression.Population;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Model;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** One unit's changes between readings. Its life is the first crossing of the threshold. */
final class ProcessResponse extends ReadingResponse {
    /** How far a new unit has to go. */
    final double distance;

    private final Model study;
    private final DegradationModel process;

    ProcessResponse(DegradationModel plain, Model study) {
        super(study.gauge());
        this.study = study;
        double failure = failure(study);
        this.distance = distanceFrom(gauge.initial());
        if (!(distance > 0) || Double.isInfinite(distance)) {
            throw Notice.of(
                            "bad-value",
                            "'failureLevel' is " + Digits.exact(failure) + ", and readings that start at "
                                    + Digits.of(gauge.initial()) + " and " + (gauge.falling() ? "fall" : "rise")
                                    + " never get there.")
                    .about("failureLevel")
                    .mend("Check it, and ", Setting.of("data.direction"), " and ", Setting.of("data.initial"), ".")
                    .badInput();
        }
        this.process = plain.crossing(distance, 0);
    }

    /** The change at which a unit fails that starts there. */
    double distanceFrom(double start) {
        checkStart(study, start);
        double failure = failure(study);
        double level = study.failureShare().isPresent() ? failure * start : failure;
        double sign = gauge.falling() ? -1 : 1;
        return study.threshold().isPresent() ? failure : sign * (level - start);
    }

    @Override
    public DegradationModel model() {
        return process;
    }

    @Override
    protected boolean holdsReadings() {
        return false;
    }

    @Override
    public RowTerm likelihood(LifeModel law, List<Parameter> parameters) {
        Exposure exposure = ModelForm.exposure(law);
        return (rows, row, at, out) -> logDensity(exposure, rows.start(row), rows.time(row), rows.change(row), at, out);
    }

    void logDensity(Exposure exposure, double from, double to, double change, Point at, Derivatives out) {
        exposure.checkIncrement(from, to);
        exposure.evaluate(
                from, to, at, (point, into) -> process.logIncrementDensity(from, to, change, point, into), out);
    }

    double mean(Law law, double from, double to) {
        Point at = ModelForm.exposure(law.model()).over(from, to, law.point());
        return at == null ? 0 : process.meanIncrement(from, to, at);
    }

    @Override
    protected double sample(Law law, double from, double to, RandomGenerator random) {
        ModelForm.exposure(law.model()).checkIncrement(from, to);
        Point at = ModelForm.exposure(law.model()).over(from, to, law.point());
        return at == null ? 0 : process.sampleIncrement(from, to, at, random);
    }

    @Override
    public AgeingRate.Scope clockScope(DoubleFunction<Law> speededUp, double power, int causes) {
        Law law = speededUp.apply(1);
        Law faster = speededUp.apply(STRETCH);
        // The mean must follow the clock, and nothing else in time.
        double later = (Math.pow(7, power) - Math.pow(5, power)) / Math.pow(2, power);
        if (!Tolerances.agree(mean(faster, 0, 2), mean(law, 0, 2 * STRETCH))
                || !Tolerances.agree(later * mean(law, 0, 2), mean(law, 5, 7))) {
            return AgeingRate.Scope.NONE;
        }
        if (DoubleStream.of(0.6, 1.3)
                .map(share -> share * mean(faster, 0, 2))
                .allMatch(change ->
                        Tolerances.agree(logDensity(faster, 2, change), logDensity(law, 2 * STRETCH, change)))) {
            return AgeingRate.Scope.WHOLE;
        }
        double[] atMeanRate = IncrementQuadrature.cumulants(this, speededUp.apply((1 + STRETCH) / 2), 4);
        double[] gaps = Linear.plus(
                Linear.plus(atMeanRate, -1, IncrementQuadrature.cumulants(this, law, 2)),
                -1,
                IncrementQuadrature.cumulants(this, faster, 2));
        boolean addUp = Math.abs(gaps[0]) / atMeanRate[0] + Math.abs(gaps[1]) / Math.pow(atMeanRate[0], 1.5)
                < TimeScale.SAME_SLOPE;
        return addUp ? AgeingRate.Scope.INCREMENTS : AgeingRate.Scope.MEAN;
    }

    private double logDensity(Law law, double time, double change) {
        Derivatives out = new Derivatives(law.size());
        process.logIncrementDensity(0, time, change, law.point(), out);
        return out.value();
    }

    /** It is the time at which the mean path reaches a given change that counts. */
    @Override
    public double elasticity(Law law, int parameter) {
        Law moved = law.shifted(parameter, TimeScale.STEP);
        double life = law.quantile(0.5);
        return TimeScale.common(DoubleStream.of(life / 2, life)
                .map(time -> {
                    double change = mean(law, 0, time);
                    double reached = Roots.rising(
                            y -> Math.log(mean(moved, 0, Math.exp(y)) / change),
                            Math.log(time),
                            TimeScale.STEP,
                            Tolerances.LOG_HUGE,
                            Tolerances.FINE_ROOT);
                    return (reached - Math.log(time)) / TimeScale.STEP;
                })
                .toArray());
    }

    @Override
    public double localElasticity(Law law, int parameter) {
        double change = mean(law, 0, 1);
        return -Math.log(mean(law.shifted(parameter, TimeScale.STEP), 0, 1) / change)
                / Math.log(mean(law, 0, Math.exp(TimeScale.STEP)) / change);
    }

    @Override
    public double[][] information(Law law, int causes, double duration, int inspections, boolean closedForm) {
        IncrementInformation sum = new IncrementInformation(this, law);
        for (int k = 0; k < inspections; k++) {
            sum.add(duration * k / inspections, duration * (k + 1) / inspections, closedForm);
        }
        return sum.total();
    }

    @Override
    public boolean keepsMean(int parameter) {
        return true;
    }

    @Override
    public LifeModel forEstimators(LifeModel life, Population population) {
        return life.equals(process) ? process : new ProcessOfGroups(process, population);
    }
}
