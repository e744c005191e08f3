package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.data.Dataset;
import dev.perdure.app.internal.output.FitSummary;
import dev.perdure.app.internal.output.ForecastSummary;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.report.FitPlots;
import dev.perdure.app.internal.report.ResultPlots;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.fit.Questions;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.forecast.Forecaster;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code perdure forecast}. */
final class ForecastCommand implements Command {
    static final List<Flag> FLAGS = List.of(
            Flag.text("--periods", "N", "forecast.periods", "Periods to forecast (default: 12)"),
            Flag.text("--length", "T", "forecast.length", "A period's length in the data's unit of time (default: 1)"),
            Flag.text("--warranty", "AGE", "forecast.warranty", "The age at which claims stop"),
            new Flag(
                    "--shipments",
                    Flag.Form.LIST,
                    "N",
                    "forecast.shipments",
                    "New units at the start of periods 1, 2, ..."),
            Flag.text("--cost", "AMOUNT", "forecast.cost", "The cost of one claim"));

    private final Inputs inputs;
    private final Publisher publisher;

    @Inject
    ForecastCommand(Inputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public int run(Arguments arguments) {
        Study stated = inputs.study(arguments);
        List<Choice> model = List.of(stated.model().choice());
        Outlook outlook = stated.locating(() -> horizon(stated));
        Dataset data = inputs.data(stated, model);
        Study study = data.study();
        Fitted fit = inputs.fit(data);
        Forecast forecast = study.locating(() -> new Forecaster(fit, outlook).forecast());
        Map<String, Object> result = ForecastSummary.json(forecast);
        Map<String, Object> fitted = new FitSummary(fit, Questions.at(Condition.NONE), "").json();
        List.of("model", "estimator", "data", "logLikelihood", "coefficients", "parameters")
                .forEach(key -> result.put(key, fitted.get(key)));
        result.put("skippedRows", data.skippedRows());
        Outcome outcome = new Outcome(
                result,
                ForecastSummary.page(data, fit, study.bounds(), forecast),
                forecast.warnings(),
                Provenance.of(study, model, data, study.seed()));
        return publisher.publish(
                arguments,
                outcome.withWarnings(data.warnings()),
                () -> Stream.concat(
                                ResultPlots.forecast(forecast, study.bounds()).stream(),
                                Stream.of(new FitPlots(
                                                fit, Questions.at(study.condition(study.get("use"))), data.timeUnit())
                                        .main("probability", "The fit behind the forecast")))
                        .toList());
    }

    private static Outlook horizon(Study study) {
        Node node = study.get("forecast");
        Outlook outlook = Outlook.of(
                        node.has("periods") ? (int) node.get("periods").whole(1, Ceilings.PERIODS) : 12)
                .withLength(node.get("length").number(1))
                .withBounds(study.bounds())
                .withShipments(
                        study.condition(study.get("use")),
                        node.get("shipments").items().stream()
                                .mapToLong(each -> each.whole(0, Ceilings.UNITS))
                                .toArray());
        outlook =
                node.has("warranty") ? outlook.withWarranty(node.get("warranty").number()) : outlook;
        return node.has("cost") ? outlook.withCost(node.get("cost").number()) : outlook;
    }
}
