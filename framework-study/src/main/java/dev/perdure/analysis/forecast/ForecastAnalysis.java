package dev.perdure.analysis.forecast;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitPlots;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Forecasts the warranty claims to come. */
public final class ForecastAnalysis extends Analysis<ForecastAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param fit the fit that it rests on
     * @param forecast the claims to come
     */
    public record Findings(Fit fit, Forecast forecast) {}

    private static final Key PERIODS = Key.whole("forecast.periods", 1, Ceilings.PERIODS, "Periods to forecast")
            .withDefault("12")
            .titled("Periods ahead");
    private static final Key LENGTH = Key.of(
                    "forecast.length", Key.Type.NUMBER, "T", "A period's length in the data's unit of time")
            .withDefault("1")
            .titled("Length of a period");
    private static final Key SHIPMENTS = Key.of(
                    "forecast.shipments", Key.Type.AMOUNTS, "N", "New units at the start of periods 1, 2, ...")
            .titled("Future shipments");
    private static final Key COST = Key.of("forecast.cost", Key.Type.NUMBER, "AMOUNT", "The cost of one claim")
            .titled("Cost of a claim");

    /** Makes one; all are alike. */
    public ForecastAnalysis() {
        super("forecast", "Forecast warranty claims", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(
                List.of(ModelKeys.MODEL, PERIODS, LENGTH, SHIPMENTS, COST), Fitting.keys(List.of(QuestionKeys.USE))));
    }

    @Override
    public String question() {
        return "How many claims?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of(
                "model",
                "forecast.periods",
                "forecast.length",
                "forecast.warranty",
                "forecast.shipments",
                "forecast.cost");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                DataKeys.LAYOUT.setting("nevada"),
                ModelKeys.MODEL.setting("NAME"),
                PERIODS.setting("12"),
                DataKeys.WARRANTY.setting("24"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        List<Choice> model = List.of(ModelKeys.model(stated).choice());
        Outlook outlook = outlook(stated);
        Dataset data = DataReader.read(stated, model);
        Perdure engine = RunKeys.engine(stated);
        Fit fit = Fitting.fit(data);
        Supplier<List<RatioTest>> checks = FitWarnings.startChecks(data, fit);
        Forecast forecast = engine.forecast(fit, outlook);

        Map<String, Object> keys = ForecastSummary.json(forecast);
        Questions none = Questions.at(Condition.NONE);
        Answers answers = fit.predict(none);
        Map<String, Object> fitted = FitJson.of(new AnsweredFit(fit, none, answers, data.timeUnit()));
        List.of("model", "estimator", "data", "logLikelihood", "coefficients", "parameters")
                .forEach(key -> keys.put(key, fitted.get(key)));
        keys.putAll(InferenceWords.of(fit.model()).keys(fit));
        keys.put("bounds", FitJson.bounds(fit, outlook.bounds()));
        keys.put("skippedRows", data.skippedRows());
        Supplier<List<Chart>> charts = () -> Stream.concat(
                        ForecastPlots.of(
                                forecast,
                                outlook.bounds(),
                                ForecastSummary.periodTitle(outlook, data.timeUnit()),
                                Phrases.capital(data.kind().forecastTerms().events()))
                                .stream(),
                        Stream.of(
                                new FitPlots(engine, fit, Questions.at(QuestionKeys.use(data.study())), data.timeUnit())
                                        .main("probability", "The fit behind the forecast")))
                .toList();
        return Outcome.of(
                        this,
                        stated,
                        new Findings(fit, forecast),
                        new Outcome.Shown(keys, ForecastSummary.page(data, fit, outlook, forecast), charts),
                        Fitting.provenance(data, model))
                .withWarnings(FitWarnings.startOutlierCheck(data, fit).get())
                .withWarnings(forecast.warnings())
                .withWarnings(QuestionKeys.unusedWithout(stated))
                .withWarnings(FitWarnings.lasting(FitWarnings.of(fit, answers, checks.get())))
                .withWarnings(new UnusedKeys(stated)
                        .add(
                                QuestionKeys.AGE,
                                "A forecast takes each unit from its own age in the data, and shipments from new.")
                        .addIf(
                                !stated.has(SHIPMENTS) && fit.model().priors().isEmpty(),
                                QuestionKeys.USE,
                                "Units in the data go on at their own conditions, and there are no shipments.")
                        .addIf(
                                outlook.bounds().method() == Bounds.Method.WALD,
                                QuestionKeys.RESAMPLES,
                                "Wald bounds need no refits.")
                        .warnings())
                .withWarnings(periodDoubts(data))
                .withWarnings(unusedCosts(data, outlook))
                .withWarnings(QuestionKeys.unusedGoodness(stated))
                .withWarnings(data.warnings());
    }

    /** Dates are counted in days unless the study says otherwise, and few forecasts are wanted by the day. */
    private static List<Warning> periodDoubts(Dataset data) {
        Study study = data.study();
        if (!data.isFromDates() || study.has(DataKeys.DATE_UNIT) || study.has(LENGTH)) {
            return List.of();
        }
        return List.of(Warning.of(Notice.of(
                        "daily-periods",
                        "The times come from dates and are in days, so a period is one day"
                                + (study.has(DataKeys.WARRANTY) ? ", and the warranty is in days too." : "."))
                .mend(
                        "For months, give ",
                        DataKeys.DATE_UNIT.setting("months"),
                        "; to confirm days, ",
                        DataKeys.DATE_UNIT.setting("days"),
                        ".")));
    }

    private static Outlook outlook(Study study) {
        Outlook outlook = Outlook.of((int) study.whole(PERIODS))
                .withLength(study.number(LENGTH))
                .withBounds(QuestionKeys.bounds(study))
                .withShipments(
                        QuestionKeys.use(study),
                        study.get(SHIPMENTS).items().stream()
                                .mapToLong(each -> each.whole(0, Ceilings.UNITS))
                                .toArray());
        outlook = study.has(DataKeys.WARRANTY) ? outlook.withWarranty(study.number(DataKeys.WARRANTY)) : outlook;
        return study.has(COST) ? outlook.withCost(study.number(COST)) : outlook;
    }

    private static List<Warning> unusedCosts(Dataset data, Outlook outlook) {
        return data.study().has(Role.REPAIR_COST.key()) && Double.isNaN(outlook.cost())
                ? List.of(Warning.of(Notice.of(
                                "key-unused",
                                "The costs in the log were not used, since a forecast prices every repair alike.")
                        .mend(
                                "For their mean, give ",
                                COST.setting(Digits.of(new RowDetails(data.observations()).meanCost())
                                        .replace(",", "")),
                                ".")))
                : List.of();
    }
}
