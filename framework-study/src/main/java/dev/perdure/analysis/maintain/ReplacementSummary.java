package dev.perdure.analysis.maintain;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.maintain.Costs;
import dev.perdure.maintain.Replacement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The age of least cost as JSON, in an engineer's words, and as a plot.
 *
 * @param where the use condition, with a space before it
 * @param bounds their kind in words
 */
record ReplacementSummary(Replacement found, Costs costs, String where, String bounds, String unit) {
    Map<String, Object> json() {
        return Tree.map(
                "costs", Tree.fields(costs),
                "replaceAt", found.replaceAt(),
                "costRate", found.costRate(),
                "costRateWithout", found.costRateWithout(),
                "saving", found.saving(),
                "flatFrom", found.flatFrom(),
                "flatTo", found.flatTo(),
                "wear", found.wear(),
                "isOverhaul", found.isOverhaul());
    }

    private String time(double age) {
        return Phrases.withUnit(age, unit);
    }

    private boolean pays() {
        return Double.isFinite(found.replaceAt().estimate());
    }

    private String change() {
        return found.isOverhaul() ? "overhaul" : "replace";
    }

    Page open(String title) {
        Page page = new Page(title);
        if (!pays()) {
            return page.answer((found.isOverhaul() ? "Do not overhaul" : "Run to failure") + where + ": " + whyNever());
        }
        if (found.wear() != Replacement.WearOut.SHOWN) {
            page.answer(
                    "The data cannot tell whether it wears out, and if it does not, no planned change pays. By the best fit: ");
        }
        page.answer((found.wear() == Replacement.WearOut.SHOWN ? Phrases.capital(change()) : change()) + where
                + " at an age of " + time(found.replaceAt().estimate()) + range() + ".");
        if (Double.isFinite(found.saving())) {
            page.answer(" That saves " + Digits.percent(found.saving()) + " of the cost of running to failure.");
        }
        return page.answer(" Any age from " + time(found.flatFrom())
                + (Double.isFinite(found.flatTo()) ? " to " + time(found.flatTo()) : " on")
                + " costs within 5% of the least.");
    }

    private String whyNever() {
        return switch (found.wear()) {
            case NONE -> "it does not wear out, so a new one is no better than an old one.";
            case SHOWN -> "at these costs it wears out too little for a planned change to pay.";
            case UNCLEAR ->
                "by the best fit no planned change pays, but the data cannot tell whether it wears out."
                        + (Double.isFinite(found.replaceAt().lower())
                                ? " It is not worth doing before an age of "
                                        + time(found.replaceAt().lower()) + " (" + bounds + " bound)."
                                : "");
        };
    }

    private String range() {
        Estimate age = found.replaceAt();
        if (Double.isFinite(age.lower())) {
            return " (" + bounds + " bounds: "
                    + (Double.isFinite(age.upper())
                            ? Digits.of(age.lower()) + " to " + time(age.upper())
                            : "at least " + time(age.lower()))
                    + ")";
        }
        return Double.isFinite(age.upper()) ? " (" + bounds + " bounds: at most " + time(age.upper()) + ")" : "";
    }

    /** For a thousand or a million units of time, so that costs are plain numbers. */
    private double span() {
        double[] ages = found.costs().x();
        return Math.pow(1000, Math.max(0, Math.ceil(Math.log10(ages[ages.length - 1]) / 3 - 0.7)));
    }

    private String costPerSpan() {
        String unnamed = span() == 1 ? "unit of time" : Digits.of(span()) + " time units";
        return "Cost per "
                + (unit.isEmpty() ? unnamed : Phrases.amount(span(), unit).replaceFirst("^1 ", ""));
    }

    void addTo(Page page) {
        page.text("A planned change costs " + Digits.exact(costs.planned()) + ", and a failure "
                + Digits.exact(costs.failure()) + ". "
                + (found.isOverhaul()
                        ? "An overhaul is taken to make a system new, and a repair to leave it as it was."
                        : "Either is taken to put in a new unit, at once."));
        List<List<String>> rows = new ArrayList<>();
        if (pays()) {
            rows.add(List.of(
                    Phrases.capital(change()) + " at " + time(found.replaceAt().estimate()),
                    Digits.of(span() * found.costRate())));
        }
        rows.add(List.of(
                "No planned change",
                Double.isFinite(found.costRateWithout())
                        ? Digits.of(span() * found.costRateWithout())
                        : "rises without end"));
        page.table(List.of("Policy", costPerSpan().toLowerCase(Locale.ROOT)), rows);
    }

    Chart plot() {
        double[] ages = found.costs().x();
        List<Series> series = new ArrayList<>(List.of(Series.of(
                Series.Mark.LINE,
                change() + " at this age",
                0,
                ages,
                Arrays.stream(found.costs().y()).map(rate -> span() * rate).toArray())));
        if (Double.isFinite(found.costRateWithout())) {
            series.add(Series.curve(
                    Series.Mark.DASHED,
                    "no planned change",
                    Series.INK,
                    ages,
                    age -> span() * found.costRateWithout()));
        }
        if (pays()) {
            double[] least = {span() * found.costRate()};
            List<Estimate> age = List.of(found.replaceAt());
            series.add(Series.between(
                            Series.Mark.RANGES,
                            "best age",
                            1,
                            Series.side(age, Estimate::lower),
                            least,
                            Series.side(age, Estimate::upper))
                    .clipped());
            series.add(Series.of(Series.Mark.POINTS, "best age", 1, Series.each(age, Estimate::estimate), least));
        }
        return new Chart(
                "cost",
                "Cost against the planned age",
                "Too early wastes life, and too late lets units fail. Where the curve is flat, choose the age that suits your schedule.",
                Axis.linear(Phrases.titled("Planned age", unit)).holding(0),
                Axis.linear(costPerSpan()).holding(0),
                series);
    }
}
