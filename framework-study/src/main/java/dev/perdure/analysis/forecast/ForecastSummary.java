package dev.perdure.analysis.forecast;

import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.ForecastTerms;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A forecast in an engineer's words, and as JSON keys. */
final class ForecastSummary {
    private static final int MOST_ROWS = 24;

    private ForecastSummary() {}

    static Map<String, Object> json(Forecast forecast) {
        Forecast.Period last = forecast.periods().get(forecast.periods().size() - 1);
        return Tree.map(
                "unitsAtRisk",
                forecast.unitsAtRisk(),
                "periods",
                forecast.periods().stream()
                        .map(period -> {
                            Map<String, Object> json = Tree.map("period", period.period());
                            json.putAll(json(period, ForecastSummary::both));
                            return json;
                        })
                        .toList(),
                "total",
                json(
                        last,
                        amount -> Tree.map(
                                "expected",
                                amount.cumulative().estimate(),
                                "lower",
                                amount.cumulative().lower(),
                                "upper",
                                amount.cumulative().upper())));
    }

    private static Map<String, Object> json(
            Forecast.Period period, Function<Forecast.Amount, Map<String, Object>> keys) {
        Map<String, Object> causes = new LinkedHashMap<>();
        period.causes().forEach((name, amount) -> causes.put(name, keys.apply(amount)));
        Map<String, Object> json = keys.apply(period.claims());
        json.putAll(Tree.map("cost", period.cost().map(keys), "causes", causes));
        return json;
    }

    private static Map<String, Object> both(Forecast.Amount amount) {
        return Tree.map(
                "expected",
                amount.expected().estimate(),
                "lower",
                amount.expected().lower(),
                "upper",
                amount.expected().upper(),
                "cumulative",
                amount.cumulative().estimate(),
                "cumulativeLower",
                amount.cumulative().lower(),
                "cumulativeUpper",
                amount.cumulative().upper());
    }

    private static String period(Outlook outlook, String unit) {
        return unit.isEmpty()
                ? Digits.of(outlook.length()) + " on the data's clock"
                : Phrases.amount(outlook.length(), unit);
    }

    static String periodTitle(Outlook outlook, String unit) {
        return unit.equals("periods") && outlook.length() == 1
                ? "Period"
                : Phrases.titled("Period", period(outlook, unit));
    }

    private static String range(Estimate value) {
        if (Double.isNaN(value.upper())) {
            return "at least " + whole(value.lower());
        }
        return Double.isNaN(value.lower())
                ? "at most " + whole(value.upper())
                : whole(value.lower()) + " to " + whole(value.upper());
    }

    private static String whole(double value) {
        return Digits.whole(Math.round(value));
    }

    private static String expected(Estimate value) {
        return value.estimate() < 1000 ? Digits.of(value.estimate(), 3) : whole(value.estimate());
    }

    private static String groups(Outlook outlook) {
        return " They allow for the random effects too: each group's by its own data"
                + (outlook.shipments().isEmpty() ? "." : ", and a shipment's by the spread between groups.");
    }

    static Page page(Dataset data, Fit fit, Outlook outlook, Forecast forecast) {
        Bounds bounds = outlook.bounds();
        List<Forecast.Period> periods = forecast.periods();
        Forecast.Period last = periods.get(periods.size() - 1);
        Estimate total = last.claims().cumulative();
        ForecastTerms terms = data.kind().forecastTerms();
        InferenceWords inference = InferenceWords.of(fit.model());
        String noun = terms.events();
        Page page = new Page(RunKeys.sentenceTitle(data.study(), noun + " forecast by " + Phrases.model(fit.model())));
        page.answer("Expect " + expected(total) + " " + noun + " in the next "
                + (outlook.length() == 1 && data.timeUnit().matches("[a-z]+s")
                        ? Phrases.amount(periods.size(), data.timeUnit())
                        : Words.count(periods.size(), "period") + " of " + period(outlook, data.timeUnit()))
                + " ("
                + Digits.percent(bounds.confidence()) + " prediction: " + range(total) + ")"
                + last.cost()
                        .map(cost ->
                                ", costing " + expected(cost.cumulative()) + " (" + range(cost.cumulative()) + ").")
                        .orElse("."));
        data.addTo(page);
        List<Long> shipments = outlook.shipments();
        page.text("At risk now: "
                + Words.count(Math.round(forecast.unitsAtRisk()), terms.subject()) + terms.premise()
                + (shipments.isEmpty()
                        ? ""
                        : "; then shipments of "
                                + Words.list(
                                        shipments.stream().map(Object::toString).toList()))
                + (Double.isNaN(outlook.warranty())
                        ? ""
                        : ", under a warranty of " + Phrases.amount(outlook.warranty(), data.timeUnit()))
                + ". Bounds: " + inference.bounds(bounds)
                + ", for chance and the fit's uncertainty together." + inference.choice(bounds)
                + fit.model().random().map(random -> groups(outlook)).orElse("")
                + inference.premises(fit));
        int stride = (periods.size() + MOST_ROWS - 1) / MOST_ROWS;
        List<List<String>> rows = periods.stream()
                .map(period -> List.of(
                        Integer.toString(period.period()),
                        expected(period.claims().expected()),
                        range(period.claims().expected()),
                        expected(period.claims().cumulative()),
                        range(period.claims().cumulative())))
                .toList();
        page.table(
                List.of(periodTitle(outlook, data.timeUnit()), noun, "bounds", "cumulative", "bounds"),
                rows,
                IntStream.range(0, rows.size())
                        .filter(i -> (rows.size() - 1 - i) % stride == 0)
                        .mapToObj(rows::get)
                        .toList());
        return page.table(
                List.of("Cause", noun + " in all", "bounds"),
                last.causes().entrySet().stream()
                        .map(cause -> List.of(
                                cause.getKey(),
                                expected(cause.getValue().cumulative()),
                                range(cause.getValue().cumulative())))
                        .toList());
    }
}
