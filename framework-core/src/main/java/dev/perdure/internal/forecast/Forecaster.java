package dev.perdure.internal.forecast;

import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.answer.BoundWarnings;
import dev.perdure.internal.bounds.RandomWeightBootstrap;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Replicates;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** From a fit's survivors, and the shipments to come, to claims with prediction bounds. */
public final class Forecaster {
    /** Each draw takes a pass over all survivors, and chance outweighs what more would add. */
    private static final int MOST_DRAWS = 2048;

    /** A forecast that is so many times shorter than the data's clock is more likely in another unit. */
    private static final double TOO_SHORT = 100;

    /** Below this, a count's spread would underflow, and its bounds are 0. */
    private static final double NONE_EXPECTED = 1e-100;

    private final Estimation fit;
    private final Outlook outlook;
    private final Evidence evidence;
    private final FitProblem weighted;
    private final double warranty;
    private final List<Claims.Cohort> cohorts = new ArrayList<>();
    private final List<Warning> warnings;

    public Forecaster(Estimation fit, Outlook outlook) {
        Combinations.check(Feature.FORECAST, fit.features());
        this.fit = fit;
        this.outlook = outlook;
        this.evidence = fit.evidence().orElseThrow();
        this.weighted = Optional.ofNullable(evidence.optimum())
                .orElseThrow(() -> Notice.of(
                                "no-failures", "There are no failures, so there is no claim rate to forecast from.")
                        .undetermined())
                .problem();
        this.warranty = Double.isNaN(outlook.warranty())
                ? evidence.estimator().horizon().orElse(Double.POSITIVE_INFINITY)
                : outlook.warranty();
        this.warnings = new ArrayList<>(fit.warnings());
    }

    public Forecast forecast() {
        if (evidence.estimator().ageLimit().isPresent()
                && outlook.shipments().stream().anyMatch(units -> units > 0)) {
            throw Notice.of(
                            "unknown-usage",
                            "The warranty ends at a calendar age, and how much new units will be used by then is not known.")
                    .about("forecast.shipments")
                    .mend("Forecast without shipments, or fit life on the calendar's clock.")
                    .badInput();
        }
        double atRisk = addSurvivors();
        for (int period = 0;
                period < Math.min(outlook.periods(), outlook.shipments().size());
                period++) {
            cohorts.add(new Claims.Cohort(
                    -1,
                    fit.regression().place(outlook.use(), "use"),
                    (double) outlook.shipments().get(period),
                    0,
                    period,
                    warranty));
        }
        caution();
        ClaimDistribution claims = claims();
        List<String> counted = fit.kind().future(fit.regression()).causes();
        List<Estimate> cells = weighted.objective()
                .workers()
                .map(
                        Claims.cells(outlook, counted.size()),
                        cell -> estimate(claims.expected(cell), () -> claims.predictive(cell)));
        List<Forecast.Period> periods = new ArrayList<>();
        for (int period = 0; period < outlook.periods(); period++) {
            Map<String, Forecast.Amount> causes = new LinkedHashMap<>();
            for (String cause : counted) {
                causes.put(cause, amount(cells, causes.size(), period, 1));
            }
            periods.add(new Forecast.Period(
                    period + 1,
                    amount(cells, -1, period, 1),
                    Double.isNaN(outlook.cost())
                            ? Optional.empty()
                            : Optional.of(amount(cells, -1, period, outlook.cost())),
                    causes));
        }
        return new Forecast(periods, atRisk, warnings);
    }

    private double addSurvivors() {
        Rows rows = weighted.sample();
        double atRisk = 0;
        Map<double[], LinearPredictor> places = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size(); row++) {
            if (rows.kind(row) == Sample.Kind.RIGHT
                    && rows.time(row) < end(rows, row)
                    && rows.watch(row) == Watch.RUNS_ON) {
                cohorts.add(new Claims.Cohort(
                        row,
                        places.computeIfAbsent(weighted.design().codes(row), fit.regression()::place),
                        weighted.weight(row),
                        rows.time(row),
                        0,
                        end(rows, row)));
                atRisk += weighted.weight(row);
            }
        }
        return atRisk;
    }

    /** Under a calendar limit, a survivor is taken to go on being used at its own pace until then. */
    private double end(Rows rows, int row) {
        double limit = evidence.estimator().ageLimit().orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(limit)) {
            return warranty;
        }
        double byPace = rows.age(row) > 0 ? rows.time(row) * limit / rows.age(row) : warranty;
        return rows.age(row) < limit ? Math.min(warranty, byPace) : 0;
    }

    private void caution() {
        Rows rows = weighted.sample();
        double oldest = rows.lastTime();
        double lastClaim = IntStream.range(0, rows.size())
                .filter(rows::isFailure)
                .mapToDouble(rows::time)
                .max()
                .orElse(0);
        if (cohorts.isEmpty()) {
            warnings.add(Warning.of(Notice.of(
                            "none-at-risk",
                            "No unit in the data is still working under warranty, and there are no shipments, so no claim can come.")
                    .about("forecast.shipments")));
        }
        if (oldest > warranty && lastClaim <= warranty) {
            warnings.add(
                    Warning.of(
                            Notice.of(
                                            "past-warranty",
                                            "Some survivors are older than the warranty, and the fit takes them to have worked all that time.")
                                    .about("forecast.warranty")
                                    .mend(
                                            "If failures after the warranty go unrecorded, this forecast is too low: give them the warranty's end as their time, or in a Nevada chart leave the later cells blank.")));
        }
        long beyond = IntStream.range(0, rows.size())
                .filter(row -> rows.isFailure(row)
                        && (rows.kind(row) == Sample.Kind.EXACT
                                ? rows.time(row) > warranty
                                : rows.start(row) >= warranty))
                .mapToLong(rows::count)
                .sum();
        if (2 * beyond > fit.data().failures()) {
            warnings.add(Warning.of(Notice.of(
                            "claims-past-warranty",
                            Digits.whole(beyond) + " of the "
                                    + Words.count(fit.data().failures(), "claim")
                                    + " in the data came after the warranty's end at " + Digits.exact(warranty) + ".")
                    .about("forecast.warranty")
                    .mend("Check that the warranty is in the same unit as the data's times.")));
        }
        if (outlook.periods() * outlook.length() < oldest / TOO_SHORT) {
            warnings.add(Warning.of(Notice.of(
                            "short-periods",
                            "A period is " + Digits.exact(outlook.length()) + " on a clock that runs to "
                                    + Digits.of(oldest) + " in the data.")
                    .mend(
                            "If it should be longer, give it in the data's unit of time with ",
                            Setting.of("forecast.length"),
                            ".")));
        }
        if (outlook.shipments().size() > outlook.periods()) {
            warnings.add(Warning.of(Notice.of(
                            "unused-shipments",
                            "Only the first " + outlook.periods() + " of the "
                                    + outlook.shipments().size() + " shipments fall in the forecast.")
                    .about("forecast.shipments")));
        }
        if (fit.data().failures() < BoundChoice.FEW_FAILURES
                && fit.estimates().posterior().isEmpty()) {
            warnings.add(Warning.of(Notice.of(
                    "few-failures",
                    "With only " + Words.count(fit.data().failures(), "failure") + ", these bounds are rough.")));
        }
    }

    private ClaimDistribution claims() {
        List<double[]> others = others();
        return weighted.sharing()
                .unseen(weighted.objective())
                .filter(effects -> effects.hasSpread(fit.estimates().coefficients)
                        || others.stream().anyMatch(effects::hasSpread))
                .<ClaimDistribution>map(effects -> new GroupedClaims(fit, outlook, cohorts, effects, others))
                .orElseGet(() -> new IndependentClaims(fit, outlook, cohorts, others));
    }

    /** The coefficients of each draw from the posterior, or of each refit; none for Wald bounds. */
    private List<double[]> others() {
        List<double[]> draws = fit.estimates()
                .posterior()
                .map(posterior -> posterior.some(MOST_DRAWS))
                .orElse(List.of());
        if (!draws.isEmpty()) {
            warnings.addAll(BoundWarnings.aboutPosterior(outlook.bounds()));
        } else if (outlook.bounds().method() != Bounds.Method.WALD) {
            RandomWeightBootstrap resampling = Replicates.reweighted(evidence, outlook.bounds());
            warnings.addAll(resampling.warnings());
            return resampling.replicates();
        }
        return draws;
    }

    private Estimate estimate(double expected, Supplier<Predictive> distribution) {
        if (Double.isNaN(expected)) {
            throw fit.regression().blame("gave NaN for the chance of a claim");
        }
        Bounds.Sided sided = outlook.bounds().sided();
        double tail = (1 - outlook.bounds().confidence()) / (sided == Bounds.Sided.TWO ? 2 : 1);
        DoubleUnaryOperator quantile = expected < NONE_EXPECTED ? p -> 0 : distribution.get()::quantile;
        return new Estimate(
                expected,
                sided == Bounds.Sided.UPPER ? Double.NaN : quantile.applyAsDouble(tail),
                sided == Bounds.Sided.LOWER ? Double.NaN : quantile.applyAsDouble(1 - tail));
    }

    private Forecast.Amount amount(List<Estimate> cells, int cause, int period, double each) {
        UnaryOperator<Estimate> scaled =
                count -> new Estimate(each * count.estimate(), each * count.lower(), each * count.upper());
        return new Forecast.Amount(
                scaled.apply(cells.get(Claims.cell(outlook, cause, period, false))),
                scaled.apply(cells.get(Claims.cell(outlook, cause, period, true))));
    }
}
