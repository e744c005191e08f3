package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.Headline;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.LifeModel;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a fit says of repairs, in an engineer's words and as JSON keys. */
final class RepairWords extends FitWords {
    /** A trend this near to 1 is 1 but for rounding. */
    private static final double NO_TREND = 1e-6;

    /** Empty without a use condition. */
    private final Optional<Answers.Repairs> atUse;

    RepairWords(AnsweredFit answered) {
        super(answered);
        this.atUse = answered.answers().repairs();
    }

    static String counts(Observations.Counts counts) {
        return Words.count(counts.units(), "system") + ", " + Words.count(counts.exact(), "repair");
    }

    @Override
    public String counts(LifeModel model) {
        return counts(answered.fit().data());
    }

    @Override
    public Map<String, Object> countKeys() {
        Observations.Counts counts = answered.fit().data();
        return Tree.map(
                "units",
                counts.units(),
                "exact",
                counts.exact(),
                "rightCensored",
                counts.rightCensored(),
                "repairs",
                counts.exact());
    }

    @Override
    public Optional<Headline> headline() {
        return atUse.map(repairs -> new Headline(
                verdict(repairs, answered.fit().data().units()),
                "Today, at an age of " + answered.time(repairs.today().time())
                        + Phrases.at(answered.questions().use()) + ", the mean time between failures",
                repairs.today().timeBetweenFailures(),
                answered::time));
    }

    @Override
    public String answersAtUse() {
        return "repairs";
    }

    @Override
    public String lifeTitle() {
        return "Time to the next repair";
    }

    @Override
    public Optional<Estimate> first() {
        return atUse.map(repairs -> repairs.today().timeBetweenFailures());
    }

    @Override
    public boolean firstIsTime() {
        return true;
    }

    @Override
    public String firstColumn() {
        return Phrases.titled("time between failures today", answered.unit());
    }

    @Override
    public String firstAxis() {
        return Phrases.capital(firstColumn());
    }

    @Override
    public void addAnswers(Page page) {
        atUse.ifPresent(repairs -> addTo(page, repairs, answered.where(), answered.unit()));
    }

    @Override
    public Map<String, Object> answerKeys() {
        return atUse.map(RepairWords::json).orElse(Map.of());
    }

    @Override
    public Map<String, Object> savedKeys(StoredFit stored) {
        return Map.of("repairsWatchedTo", stored.watchedTo());
    }

    private static Map<String, Object> json(Answers.Repairs repairs) {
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
    private static String verdict(Answers.Repairs repairs, long systems) {
        Estimate trend = repairs.trend();
        String subject = systems == 1 ? "The system is " : "The systems are ";
        if (Double.isNaN(trend.estimate())) {
            return "";
        }
        if (Double.isNaN(trend.lower()) && Double.isNaN(trend.upper())) {
            return "This fit "
                    + (Math.abs(trend.estimate() - 1) < NO_TREND
                            ? "takes the rate of repairs to be constant. "
                            : "cannot say whether the rate of repairs changes. ");
        }
        if (trend.lower() > 1) {
            return subject + "getting worse: repairs come ever sooner. ";
        }
        return trend.upper() < 1
                ? subject + "getting better: repairs come ever later. "
                : "The data does not show that " + subject.toLowerCase(Locale.ROOT) + "getting better or worse. ";
    }

    private static void addTo(Page page, Answers.Repairs repairs, String where, String unit) {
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
