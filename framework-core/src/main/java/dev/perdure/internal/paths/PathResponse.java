package dev.perdure.internal.paths;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Point;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.law.ScoreSquares;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.readings.ReadingResponse;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;

/** One unit's readings: its true path, and the gauge's noise. */
final class PathResponse extends ReadingResponse {
    /** The start of a path is known to about its noise, and a large step is a few times that. */
    private static final double NOISES_IN_A_STEP = 3;

    /** In multiples of a unit's age. */
    private static final double RUNS_AWAY_WITHIN = 30;

    private final PathModel path;
    private final int noise;

    PathResponse(PathModel plain, Model study) {
        super(study.gauge());
        double failure = failure(study);
        if (study.failureLevel().isPresent() && !Double.isFinite(plain.response(failure))) {
            throw Notice.of("bad-value", "'failureLevel' is " + Digits.exact(failure) + ", which has no logarithm.")
                    .about("failureLevel")
                    .mend("Give the reading itself, above 0.")
                    .badInput();
        }
        this.path = study.failureShare().isPresent()
                ? plain.failingAtShare(gauge.falling(), failure)
                : plain.failing(gauge.falling(), failure, study.failureLevel().isPresent());
        this.noise = path.parameters().size() - 1;
    }

    @Override
    public PathModel model() {
        return path;
    }

    @Override
    protected boolean holdsReadings() {
        return true;
    }

    @Override
    public RowTerm likelihood(LifeModel law, List<Parameter> parameters) {
        Exposure exposure = ModelForm.exposure(law);
        return (rows, row, at, out) -> logDensity(exposure, rows.time(row), rows.change(row), at, out);
    }

    private void logDensity(Exposure exposure, double time, double reading, Point at, Derivatives out) {
        if (time == 0
                || !exposure.evaluate(
                        0, time, at, (point, into) -> path.logReadingDensity(time, reading, point, into), out)) {
            exposure.evaluateUnworn(at, (point, into) -> path.logReadingDensity(0, reading, point, into), out);
        }
    }

    @Override
    public int jets(int parameters) {
        return noise;
    }

    @Override
    public void adjustUnits(double[] start, double[] units) {
        units[path.startPlace()] = NOISES_IN_A_STEP * Math.exp(start[noise]);
    }

    /** The true response at a time. */
    double truth(Law law, double time) {
        Point worn = time > 0 ? ModelForm.exposure(law.model()).over(0, time, law.point()) : null;
        return (worn == null ? path.truth(0, law.point()) : path.truth(time, worn)).value();
    }

    /** The reading that is so many times the noise off the truth. */
    double reading(Law law, double time, double z) {
        return path.reading(truth(law, time) + z * law.point().value(noise));
    }

    @Override
    protected double sample(Law law, double from, double to, RandomGenerator random) {
        return reading(law, to, random.nextGaussian());
    }

    @Override
    protected boolean hasRunAway(Law law, double time) {
        return isRepeated()
                && time > 0
                && Double.isInfinite(truth(law, RUNS_AWAY_WITHIN * time))
                && law.cdf(time) > 0.5;
    }

    @Override
    public AgeingRate.Scope clockScope(DoubleFunction<Law> speededUp, double power, int causes) {
        Law law = speededUp.apply(1);
        double start = truth(law, 0);
        return Tolerances.agree(truth(speededUp.apply(STRETCH), 2) - start, truth(law, 2 * STRETCH) - start)
                ? AgeingRate.Scope.WHOLE
                : AgeingRate.Scope.NONE;
    }

    /** Of one reading at the end. The squared score is of the fourth degree in the noise, so three nodes are exact. */
    @Override
    public double[][] information(Law law, int causes, double duration, int inspections, boolean closedForm) {
        ScoreSquares squares = new ScoreSquares(law.size());
        for (double[] node : GaussRules.normal(3)) {
            logDensity(
                    ModelForm.exposure(law.model()),
                    duration,
                    reading(law, duration, node[0]),
                    law.variables(),
                    squares.out);
            squares.add(node[1]);
        }
        return squares.sum;
    }

    /** Where units are read again and again, the noise is the gauge's and no part of their lives. */
    @Override
    public Optional<Margin> margin() {
        return Optional.<Margin>of(new Margin() {
                    @Override
                    public Jet at(Jet time, Point unit) {
                        return path.margin(time, unit);
                    }

                    @Override
                    public double speed(double time, Point unit) {
                        return path.speed(time, unit);
                    }
                })
                .filter(margin -> isRepeated());
    }

    @Override
    public boolean isOfGauge(int parameter) {
        return parameter == noise;
    }

    @Override
    public OptionalDouble logSpreadStart(int parameter, Guess guess, double[] start) {
        return parameter == path.startPlace() ? OptionalDouble.of(start[noise]) : OptionalDouble.empty();
    }

    @Override
    public boolean actsOnNewUnits(int parameter) {
        return parameter == path.startPlace() || parameter >= noise;
    }

    @Override
    public boolean shiftsReadings(int parameter) {
        return parameter == path.startPlace() || parameter == noise;
    }

    /** For one unit, or units that never fail, it is that of the time to any given change, wherever failure lies. */
    @Override
    public double elasticity(Law law, int parameter) {
        return goesByLife(law)
                ? super.elasticity(law, parameter)
                : TimeScale.common(new double[] {stretch(law, parameter, 0.3), stretch(law, parameter, 0.6)});
    }

    @Override
    public double localElasticity(Law law, int parameter) {
        return goesByLife(law) ? super.localElasticity(law, parameter) : stretch(law, parameter, 0.5);
    }

    private boolean goesByLife(Law law) {
        return !path.equals(law.model()) && law.everFailing() - law.failedFromNew() > Law.NEXT_TO_NONE;
    }

    /** The change is one that the path reaches, and large enough to keep its digits beside the start, in any unit of time. */
    private double stretch(Law law, int parameter, double part) {
        double rise = part
                * Math.min(
                        rise(law, Tolerances.HUGE),
                        Math.abs(truth(law, 0)) + law.point().value(noise));
        return (logTimeTo(law.shifted(parameter, TimeScale.STEP), rise) - logTimeTo(law, rise)) / TimeScale.STEP;
    }

    private double rise(Law law, double time) {
        return Math.abs(truth(law, time) - truth(law, 0));
    }

    private double logTimeTo(Law law, double rise) {
        return Roots.rising(y -> rise(law, Math.exp(y)) / rise - 1, Tolerances.LOG_HUGE);
    }
}
