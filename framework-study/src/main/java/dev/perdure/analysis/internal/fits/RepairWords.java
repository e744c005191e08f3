package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** What a fit says of repairs, in an engineer's words and as JSON keys. */
public final class RepairWords {
    private RepairWords() {}

    public static Map<String, Object> json(Answers.Repairs repairs) {
        return Tree.map(
                "expectedRepairs",
                atTimes(repairs, Answers.RepairsBy::expected),
                "repairRates",
                atTimes(repairs, Answers.RepairsBy::rate),
                "timesBetweenFailures",
                atTimes(repairs, Answers.RepairsBy::timeBetweenFailures),
                "today",
                repairs.today(),
                "trend",
                repairs.trend(),
                "growthRate",
                repairs.growthRate());
    }

    private static List<Answers.Probability> atTimes(
            Answers.Repairs repairs, Function<Answers.RepairsBy, Estimate> value) {
        return repairs.atTimes().stream()
                .map(each -> new Answers.Probability(each.time(), value.apply(each)))
                .toList();
    }

    /** With the space after it; empty without an estimate. */
    static String verdict(Answers.Repairs repairs, long systems) {
        Estimate trend = repairs.trend();
        String subject = systems == 1 ? "The system is " : "The systems are ";
        if (Double.isNaN(trend.estimate())) {
            return "";
        }
        if (Double.isNaN(trend.lower()) && Double.isNaN(trend.upper())) {
            return "This fit "
                    + (Math.abs(trend.estimate() - 1) < 1e-6
                            ? "takes the rate of repairs to be constant. "
                            : "cannot say whether the rate of repairs changes. ");
        }
        return trend.lower() > 1
                ? subject + "getting worse: repairs come ever sooner. "
                : trend.upper() < 1
                        ? subject + "getting better: repairs come ever later. "
                        : "The data does not show that " + subject.toLowerCase(Locale.ROOT)
                                + "getting better or worse. ";
    }

    static void addTo(Page page, Answers.Repairs repairs, String where, String unit) {
        repairs.growthRate()
                .ifPresent(
                        rate -> page.text(
                                "This is the Crow-AMSAA (power-law) process. Its growth rate is above 0 where reliability grows."));
        List<List<String>> rows = new ArrayList<>();
        for (Answers.RepairsBy each : repairs.atTimes().isEmpty() ? List.of(repairs.today()) : repairs.atTimes()) {
            String time = Phrases.withUnit(each.time(), unit);
            rows.add(Phrases.row("Repairs by " + time, each.expected()));
            rows.add(Phrases.row("Their rate at " + time, each.rate()));
            rows.add(Phrases.row("Time between failures at " + time, each.timeBetweenFailures()));
        }
        repairs.growthRate()
                .ifPresentOrElse(
                        rate -> rows.add(Phrases.row("Growth rate", rate)),
                        () -> rows.add(Phrases.row("Today's rate over the mean so far", repairs.trend())));
        page.table(Phrases.header("One system" + where), rows);
    }
}
